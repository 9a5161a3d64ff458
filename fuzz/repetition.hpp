#pragma once

#include <string>
#include <string_view>

// Stalls take inputs of megabytes, which a fuzzer does not build byte by byte. So a short input
// says what to repeat.
namespace octavo::fuzz {

inline constexpr std::string_view repeat_from = "@{";
inline constexpr std::string_view repeat_to = "}@";
/// In a repeated stretch, these stand for the number of the round and for the one before it.
inline constexpr std::string_view this_round = "@n";
inline constexpr std::string_view last_round = "@p";

/// `text`, with its marked stretches repeated until they come to two megabytes together.
std::string with_repetitions(std::string_view text);

}  // namespace octavo::fuzz
