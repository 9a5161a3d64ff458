#pragma once

#include <string_view>

namespace octavo::edit {

/// Whether the file at `path` is what a file manager, an editor or version control leaves behind.
bool is_junk(std::string_view path);

}  // namespace octavo::edit
