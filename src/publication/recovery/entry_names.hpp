#pragma once

#include <string>
#include <vector>

#include "container/container.hpp"
#include "publication/recovery/log.hpp"

namespace octavo::recovery {

/// For each entry of `stored`, the path that it was meant to have. It is empty for one that has no
/// place in the book: the folder around it all, or a file beside that with a namesake inside.
std::vector<std::string> intended_paths(const container::Container& stored, Log& log);

}  // namespace octavo::recovery
