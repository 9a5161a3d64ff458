#pragma once

#include <span>
#include <string>

#include "repair/mending.hpp"

namespace octavo::repair {

/// Replaces each faulty file by what the forgiving reader makes of it: XML 1.0 in UTF-8.
void recover_files(Mending& mending, std::span<const std::string> paths);

}  // namespace octavo::repair
