#pragma once

#include <span>
#include <vector>

#include "octavo/merge.hpp"
#include "octavo/renditions.hpp"

namespace octavo::edit {

/// Throws Error for a setting that would make the book invalid.
void require_valid(const RenditionSetting& setting);

/// Gives each of `rootfiles` the attributes that it lacks, as its package in `renditions` implies
/// them, and then applies the settings. What all renditions have in common is no reason to select
/// one, and is left out.
void complete_attributes(std::span<RenditionInfo> rootfiles,
                         std::span<const Publication> renditions,
                         std::span<const RenditionSetting> settings);

}  // namespace octavo::edit
