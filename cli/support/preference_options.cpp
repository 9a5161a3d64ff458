#include "support/preference_options.hpp"

#include <string>

#include "octavo/error.hpp"

namespace octavo::cli {

std::vector<Option> add_preference_options(Command& command, Preferences& preferences) {
  const auto take_feature = [&preferences](const std::string& setting) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos) {
      throw Error(ErrorCode::invalid_argument,
                  "--feature takes NAME=VALUE, not \"" + setting + '"');
    }
    preferences.features[setting.substr(0, equals)] = setting.substr(equals + 1);
  };
  return {
      command.option("--language TAG", preferences.languages,
                     "A language to read in; repeat it, best first"),
      command.choice<std::optional<Layout>, Layout>(
          "--layout LAYOUT", preferences.layout,
          {{"reflowable", Layout::reflowable}, {"pre-paginated", Layout::pre_paginated}},
          "The layout to read in"),
      command.option("--access-mode MODE", preferences.access_modes,
                     "auditory, tactile, textual or visual; may be repeated"),
      command.option("--width PX", preferences.width, "The width of the viewport"),
      command.option("--height PX", preferences.height, "The height of the viewport"),
      command.each("--feature NAME=VALUE", take_feature,
                   "Another media feature, such as monochrome=4; may be repeated"),
  };
}

}  // namespace octavo::cli
