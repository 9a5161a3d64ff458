#pragma once

#include <span>
#include <string>
#include <vector>

#include "octavo/renditions.hpp"

namespace octavo::renditions {

/// For each rootfile, why no preferences lead to it; or nothing if some do, as to the default.
std::vector<std::string> why_never_selected(std::span<const RenditionInfo> rootfiles,
                                            const Limits& limits);

}  // namespace octavo::renditions
