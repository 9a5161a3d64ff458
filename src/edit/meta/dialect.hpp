#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "edit/package_editor.hpp"
#include "octavo/metadata_edit.hpp"

// How a MetadataValue is written in the version of EPUB that a package has.
namespace octavo::edit {

/// `name` without a "dc:" that it does not need.
std::string_view plain_name(std::string_view name);

/// The entries that state something of that name about the book, in order.
std::vector<const opf::Meta*> entries_named(const opf::Package& package, std::string_view name);

/// The elements for `value` and its refinements, a line each.
std::string markup_for(PackageEditor& editor, const MetadataValue& value);

/// Gives an existing entry the refinements of `value`. Those of other properties stay.
void refine(PackageEditor& editor, const opf::Meta& entry, const MetadataValue& value);

/// With all that belongs to it.
void remove_entry(PackageEditor& editor, const opf::Meta& entry);

}  // namespace octavo::edit
