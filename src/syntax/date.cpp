#include "syntax/date.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>

#include "base/scanning.hpp"
#include "base/strings.hpp"

namespace octavo {
namespace {

/// In `form`, a zero stands for any digit.
bool has_date_form(std::string_view text, std::string_view form) {
  return std::ranges::equal(
      text, form, [](char c, char wanted) { return wanted == '0' ? is_digit(c) : c == wanted; });
}

/// The two digits at `offset`, or 1 if the text ends before them.
unsigned date_field(std::string_view text, std::size_t offset) {
  return offset < text.size() ? parse_integer<unsigned>(text.substr(offset, 2)).value_or(0) : 1;
}

bool is_calendar_day(std::string_view text) {
  if (!has_date_form(text, "0000") && !has_date_form(text, "0000-00") &&
      !has_date_form(text, "0000-00-00"))
    return false;
  const auto year = static_cast<int>(date_field(text, 0) * 100 + date_field(text, 2));
  return year > 0 && (std::chrono::year(year) / std::chrono::month(date_field(text, 5)) /
                      std::chrono::day(date_field(text, 8)))
                         .ok();
}

bool is_clock_reading(std::string_view text) {
  return (has_date_form(text, "00:00") || has_date_form(text, "00:00:00")) &&
         date_field(text, 0) < 24 && date_field(text, 3) < 60 && date_field(text, 6) < 60;
}

bool is_zoned_time(std::string_view text) {
  const std::size_t mark = text.find_first_of("Z+-");
  if (mark == std::string_view::npos) return false;
  const std::string_view offset = text.substr(mark + 1);
  const bool is_zone = text[mark] == 'Z'
                           ? offset.empty()
                           : has_date_form(offset, "00:00") && is_clock_reading(offset);
  const std::string_view time = text.substr(0, mark);
  const std::string_view clock = time.substr(0, time.find('.'));
  return is_zone && is_clock_reading(clock) &&
         (clock == time ||
          (has_date_form(clock, "00:00:00") && is_digits(time.substr(clock.size() + 1))));
}

}  // namespace

bool is_w3c_date(std::string_view text) {
  const std::string_view day = text.substr(0, text.find('T'));
  return is_calendar_day(day) && (day == text || (has_date_form(day, "0000-00-00") &&
                                                  is_zoned_time(text.substr(day.size() + 1))));
}

bool is_utc_timestamp(std::string_view text) { return has_date_form(text, "0000-00-00T00:00:00Z"); }

}  // namespace octavo
