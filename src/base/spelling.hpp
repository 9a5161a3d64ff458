#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace octavo {

/// The choice that `word` is most likely a slip for: the same but for case, or for a letter or two
/// (added, dropped, changed or swapped). No value if none is that near.
std::optional<std::string_view> probably_meant(std::string_view word,
                                               std::span<const std::string_view> choices);

}  // namespace octavo
