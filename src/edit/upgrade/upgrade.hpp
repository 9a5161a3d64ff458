#pragma once

#include <string>
#include <vector>

#include "edit/draft.hpp"

namespace octavo::edit {

/// Turns each EPUB 2 rendition of the draft into EPUB 3.3, and returns warnings. No file changes
/// its path. Throws Error if a package document is unusable, or a file is encrypted.
std::vector<std::string> upgrade(Draft& draft);

}  // namespace octavo::edit
