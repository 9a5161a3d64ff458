#pragma once

#include <span>

#include "check/facts.hpp"

namespace octavo::checker {

/// Clips against the length of their audio, and declared durations against their clips.
void check_overlay_timing(const RenditionContext& rendition, std::span<const Facts> facts);

}  // namespace octavo::checker
