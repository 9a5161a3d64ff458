#pragma once

#include <functional>
#include <vector>

#include "publication/package.hpp"

// Manifest fallback chains (EPUB 3.3 §3.5.1). Each function handles the whole manifest in linear
// time, whatever its chains share and wherever they loop: call it once, not for each item.
namespace octavo::opf {

/// Parallel to the manifest: the item itself if it is `wanted`, or else the first of its fallbacks
/// that is, or else null.
std::vector<const Item*> resolve_fallbacks(const Package& package,
                                           const std::function<bool(const Item&)>& wanted);

/// One item of each chain that comes back to itself: the one whose fallback closes the loop.
std::vector<const Item*> fallback_loops(const Package& package);

}  // namespace octavo::opf
