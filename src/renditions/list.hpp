#pragma once

#include <optional>
#include <string>
#include <vector>

#include "octavo/renditions.hpp"

// The parts of list_renditions, for callers that need only one.
namespace octavo::renditions {

std::vector<RenditionInfo> rootfiles_of(const Publication& book);
std::optional<std::string> mapping_path_of(const Publication& book);

}  // namespace octavo::renditions
