#include "syntax/media_fragment.hpp"

#include <array>
#include <vector>

#include "base/decimal.hpp"
#include "base/scanning.hpp"
#include "base/strings.hpp"

namespace octavo {
namespace {

std::optional<double> fragment_number(std::string_view text) {
  if (text.empty() || !is_digit(text.front())) return std::nullopt;
  return parse_decimal(text, Exponent::refused);
}

/// Seconds, mm:ss or h:mm:ss.
std::optional<double> normal_play_time(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, ':');
  if (parts.size() > 3) return std::nullopt;
  double seconds = 0;
  for (const std::string_view part : parts) {
    const std::optional<double> number = fragment_number(part);
    if (!number) return std::nullopt;
    seconds = seconds * 60 + *number;
  }
  return seconds;
}

std::optional<MediaFragment::Interval> fragment_interval(std::string_view text) {
  drop_prefix(text, "npt:");
  const std::size_t comma = text.find(',');
  const std::optional<double> begin = comma == 0 ? 0 : normal_play_time(text.substr(0, comma));
  if (!begin) return std::nullopt;
  if (comma == std::string_view::npos) return {{*begin, std::nullopt}};
  const std::optional<double> end = normal_play_time(text.substr(comma + 1));
  if (!end || *end <= *begin) return std::nullopt;
  return {{*begin, end}};
}

std::optional<MediaFragment::Region> fragment_region(std::string_view text) {
  const bool in_percent = !drop_prefix(text, "pixel:") && drop_prefix(text, "percent:");
  const std::vector<std::string_view> parts = split(text, ',');
  std::array<double, 4> numbers{};
  if (parts.size() != numbers.size()) return std::nullopt;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const std::optional<double> number = fragment_number(parts[i]);
    if (!number) return std::nullopt;
    numbers[i] = *number;
  }
  return {{numbers[0], numbers[1], numbers[2], numbers[3], in_percent}};
}

}  // namespace

std::optional<MediaFragment> parse_media_fragment(std::string_view fragment) {
  MediaFragment result;
  for (std::string_view pair : split(fragment, '&')) {
    if (drop_prefix(pair, "t=")) {
      if (const auto interval = fragment_interval(pair)) result.interval = interval;
    } else if (drop_prefix(pair, "xywh=")) {
      if (const auto region = fragment_region(pair)) result.region = region;
    }
  }
  return result.interval || result.region ? std::optional(result) : std::nullopt;
}

}  // namespace octavo
