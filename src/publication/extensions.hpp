#pragma once

#include <string_view>

namespace octavo::media_type {

inline constexpr std::string_view unknown = "application/octet-stream";

/// What a file of this name most likely is in a book; else `unknown`.
std::string_view by_extension(std::string_view path);

}  // namespace octavo::media_type
