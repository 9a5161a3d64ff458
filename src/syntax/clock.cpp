#include "syntax/clock.hpp"

#include <algorithm>
#include <limits>

#include <fmt/core.h>

#include "base/decimal.hpp"
#include "base/scanning.hpp"
#include "base/strings.hpp"

namespace octavo {
namespace {

using Seconds = std::chrono::duration<double>;

/// Digits, with or without a fraction.
std::optional<double> clock_number(std::string_view text) {
  const auto dot = text.find('.');
  if (!is_digits(text.substr(0, dot))) return std::nullopt;
  if (dot != std::string_view::npos && !is_digits(text.substr(dot + 1))) return std::nullopt;
  return parse_decimal(text).value_or(std::numeric_limits<float>::max());  // if out of range
}

/// Minutes or seconds: two digits, below 60.
std::optional<double> sexagesimal(std::string_view text) {
  if (text.substr(0, text.find('.')).size() != 2 || text.front() > '5') return std::nullopt;
  return clock_number(text);
}

std::optional<Seconds> parse_timecount(std::string_view text) {
  const std::string_view digits = text.substr(0, text.find_first_of("hms"));
  const std::string_view metric = text.substr(digits.size());
  const auto count = clock_number(digits);
  if (!count) return std::nullopt;
  if (metric.empty() || metric == "s") return Seconds(*count);
  if (metric == "ms") return Seconds(*count / 1000);
  if (metric == "min") return Seconds(*count * 60);
  if (metric == "h") return Seconds(*count * 3600);
  return std::nullopt;
}

std::optional<Seconds> parse_clock_fields(std::string_view text) {
  const auto fields = split(text, ':');
  if (fields.size() > 3 || text.find('.') < text.rfind(':')) return std::nullopt;
  const auto hours = fields.size() == 3 ? clock_number(fields.front()) : 0.0;
  const auto minutes = sexagesimal(fields[fields.size() - 2]);
  const auto seconds = sexagesimal(fields.back());
  if (!hours || !minutes || !seconds) return std::nullopt;
  return Seconds(*hours * 3600 + *minutes * 60 + *seconds);
}

}  // namespace

std::optional<ClockTime> parse_clock_value(std::string_view text) {
  const auto time = contains(text, ":") ? parse_clock_fields(text) : parse_timecount(text);
  if (!time) return std::nullopt;
  return std::chrono::round<ClockTime>(std::min<Seconds>(*time, std::chrono::years(100)));
}

std::string format_clock_value(ClockTime time) {
  const auto ms = std::chrono::round<std::chrono::milliseconds>(time).count();
  return fmt::format("{}:{:02}:{:02}.{:03}", ms / 3'600'000, ms / 60'000 % 60, ms / 1000 % 60,
                     ms % 1000);
}

}  // namespace octavo
