#pragma once

#include <string>
#include <vector>

#include "edit/package_editor.hpp"

namespace octavo::edit {

/// Rewrites the pages, style sheets, SVG images and NCX of a package as EPUB 3 wants them, in
/// UTF-8. Their media types in the manifest follow. Returns warnings.
std::vector<std::string> upgrade_documents(PackageEditor& editor);

}  // namespace octavo::edit
