#pragma once

#include <filesystem>
#include <memory>

#include "container/container.hpp"

namespace octavo::container {

/// An unpacked book, with its entries sorted by path. Symbolic links count only where they lead
/// to a file inside the folder, and special files do not count at all.
std::unique_ptr<Container> open_folder(const std::filesystem::path& root, const Limits& limits);

}  // namespace octavo::container
