#pragma once

#include <string_view>

#include "repair/mending.hpp"

namespace octavo::repair {

/// What the file at `path` is, by its first bytes or else by its name. Empty if neither tells, or
/// if the name promises an image or markup that the bytes do not bear out.
std::string_view evident_media_type(const Draft& draft, std::string_view path);

}  // namespace octavo::repair
