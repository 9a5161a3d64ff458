#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace octavo {

/// A place in, or a length of, audio.
using ClockTime = std::chrono::microseconds;

/// A SMIL 3.0 clock value (EPUB 3.3 §H.4), such as "1:02:03.5", "02:03" or "7.5min". A time beyond
/// a century comes out as a century.
std::optional<ClockTime> parse_clock_value(std::string_view text);

/// As a full clock value, to the millisecond: "1:02:03.500".
std::string format_clock_value(ClockTime time);

}  // namespace octavo
