#pragma once

#include <vector>

#include "octavo/renditions.hpp"
#include "support/command.hpp"

namespace octavo::cli {

/// The options by which a rendition is selected.
std::vector<Option> add_preference_options(Command& command, Preferences& preferences);

}  // namespace octavo::cli
