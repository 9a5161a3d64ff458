#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "base/encoding.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

void check_overlay(const Resource& resource, DecodedText source, Facts& facts);
/// Overlays against their text, their audio and the package. `facts` runs parallel to the manifest.
void check_across_overlays(const Rendition& rendition, std::span<const Facts> facts);

}  // namespace octavo::checker
