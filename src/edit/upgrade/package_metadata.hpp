#pragma once

#include "edit/package_editor.hpp"

namespace octavo::edit {

/// Takes the metadata out of the dc-metadata and x-metadata elements of OEBPS 1.2, and commits.
void unwrap_metadata(PackageEditor& editor);

/// Says in the dialect of EPUB 3 what the metadata says in that of EPUB 2, and commits. What
/// EPUB 3 has no place for is kept in meta elements with a name and content.
void upgrade_metadata(PackageEditor& editor);

}  // namespace octavo::edit
