#include "check/overlay/overlay.hpp"

namespace octavo::checker {

void check_overlay(const Resource&, DecodedText, Facts&) {}
void check_across_overlays(const Rendition&, std::span<const Facts>) {}

}  // namespace octavo::checker
