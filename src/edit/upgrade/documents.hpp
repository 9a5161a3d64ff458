#pragma once

#include <string>
#include <vector>

#include "base/string_map.hpp"
#include "edit/package_editor.hpp"

namespace octavo::edit {

/// Rewrites the pages, style sheets, SVG images and NCX of a package as EPUB 3 wants them, in
/// UTF-8. Their media types in the manifest follow. Returns warnings.
/// With `only_pages`, pages at other paths stay as they are.
std::vector<std::string> upgrade_documents(PackageEditor& editor,
                                           const StringSet* only_pages = nullptr);

}  // namespace octavo::edit
