#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "edit/package_editor.hpp"
#include "octavo/source.hpp"

namespace octavo::edit {

/// Makes the item with this id the cover, in the words of EPUB 3 and of EPUB 2, and commits.
void mark_cover(PackageEditor& editor, std::string_view id);

/// Makes an image file the cover. It takes the place of the old one if it has that format. Either
/// way, the pages that showed the old one show it.
void set_cover(PackageEditor& editor, const Source& image, std::vector<std::string>& warnings);

}  // namespace octavo::edit
