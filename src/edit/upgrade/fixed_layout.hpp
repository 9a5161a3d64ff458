#pragma once

#include <string>
#include <vector>

#include "edit/package_editor.hpp"

namespace octavo::edit {

/// Says in the words of EPUB 3 what a book said to Apple's or Amazon's readers: that its pages are
/// fixed, and which way up. A page without a size gets that of the book.
void declare_fixed_layout(PackageEditor& editor, std::vector<std::string>& warnings);

}  // namespace octavo::edit
