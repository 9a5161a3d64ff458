#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "edit/package_editor.hpp"
#include "octavo/metadata_edit.hpp"

// How a MetadataValue is written in the version of EPUB that a package has.
namespace octavo::edit {

// EPUB 2 has no word for a series, and reading systems have settled on calibre's.
inline constexpr std::string_view calibre_series = "calibre:series";
inline constexpr std::string_view calibre_position = "calibre:series_index";

/// `name` without a "dc:" that it does not need.
std::string_view plain_name(std::string_view name);

/// The entries that state something of that name about the book, in order.
std::vector<const opf::Meta*> entries_named(const opf::Package& package, std::string_view name);

/// Null if there is no title.
const opf::Meta* main_title(const opf::Package& package);

/// Gives an entry another value. All else about it stays.
void restate(PackageEditor& editor, const opf::Meta& entry, std::string_view value);

/// The elements for `value` and its refinements, a line each.
std::string markup_for(PackageEditor& editor, const MetadataValue& value);

/// Gives an existing entry the refinements of `value`. Those of other properties stay.
void refine(PackageEditor& editor, const opf::Meta& entry, const MetadataValue& value);

/// With all that belongs to it.
void remove_entry(PackageEditor& editor, const opf::Meta& entry);

}  // namespace octavo::edit
