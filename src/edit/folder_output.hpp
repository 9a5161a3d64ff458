#pragma once

#include <filesystem>
#include <string_view>

#include "edit/draft.hpp"

namespace octavo::edit {

/// Throws Error unless `path` names a place below the container's root, in one way only.
void require_inner_path(std::string_view path);

/// Where the file at `path` goes below `root`, with the folders on the way made. Throws Error
/// rather than lead outside, by the path or through a symbolic link.
std::filesystem::path make_way(const std::filesystem::path& root, std::string_view path);

/// Brings the folder from which `draft` was read up to date. No file is replaced or removed until
/// all the new ones are on the disk. A symbolic link stays one, and the file behind it is written.
void update_folder(const Draft& draft, const std::filesystem::path& folder);

}  // namespace octavo::edit
