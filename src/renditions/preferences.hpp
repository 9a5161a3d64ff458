#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/renditions.hpp"

namespace octavo::renditions {

/// Whether `tag` suits a reader of `preferred`. Either may be the name of a locale, such as fr_FR
/// or fr_FR.UTF-8.
bool reads_as(std::string_view preferred, std::string_view tag);

/// A sentence for each preference that the rendition at `taken` does not meet. Where a rootfile
/// says nothing, its package document is asked.
std::vector<std::string> unmet_preferences(const Publication& book,
                                           std::span<const RenditionInfo> rootfiles,
                                           std::string_view taken, const Preferences& preferences);

}  // namespace octavo::renditions
