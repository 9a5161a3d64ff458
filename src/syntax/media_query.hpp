#pragma once

#include <optional>
#include <string_view>

#include "octavo/limits.hpp"
#include "syntax/media_features.hpp"

// Media Queries Level 4, which includes Level 3, for a device whose media type is "screen". A
// malformed query is false. As in the examples of Multiple-Rendition Publications, a query of one
// feature may leave out its parentheses, and then its unit too: "color, min-width: 1024".
namespace octavo::css {

/// Whether a list of queries matches. No value if it asks about nothing that was stated of the
/// device; otherwise, what was not stated has its usual value. Throws Error past a limit.
std::optional<bool> matches_media(std::string_view queries, const Device& device,
                                  const Limits& limits);

/// False for a list that is false whatever values its features have.
bool could_match_media(std::string_view queries, const Limits& limits);

}  // namespace octavo::css
