#pragma once

#include <string_view>

#include "edit/package_editor.hpp"
#include "octavo/metadata_edit.hpp"

// calibre's names, which say again what other metadata says and have to keep in step with it. None
// is added to a book that lacks it.
namespace octavo::edit {

/// calibre's title_sort becomes the file-as of `title`, or else is made from it.
void follow_title_for_calibre(PackageEditor& editor, const MetadataValue& title);

/// Whether calibre's form of a series names this one.
bool is_calibre_series(const opf::Package& package, std::string_view name);
/// `series`, with the position that calibre's form gives it unless it has one.
MetadataValue with_calibre_position(const opf::Package& package, MetadataValue series);
/// Makes calibre's form say `series`.
void follow_series_for_calibre(PackageEditor& editor, const MetadataValue& series);
/// Removes calibre's form if it names this series, or if `name` is empty. Returns whether it did.
bool remove_calibre_series(PackageEditor& editor, std::string_view name);

}  // namespace octavo::edit
