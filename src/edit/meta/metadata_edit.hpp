#pragma once

#include <string>
#include <vector>

#include "edit/package_editor.hpp"
#include "octavo/metadata_edit.hpp"

namespace octavo::edit {

/// What octavo::edit_metadata does, to a draft. Returns warnings.
std::vector<std::string> edit_metadata(PackageEditor& editor, const MetadataEdit& edit);

}  // namespace octavo::edit
