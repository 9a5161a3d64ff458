#include "repair/package/values.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "edit/clock.hpp"
#include "syntax/date.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::repair {
namespace {

/// In English, French, German, Spanish, Italian, Portuguese and Dutch.
constexpr std::array<std::string_view, 12> month_names{
    "jan january janvier januar enero gennaio janeiro januari",
    "feb february février februar febrero febbraio fevereiro februari",
    "mar march mars märz marzo março maart",
    "apr april avril abril aprile",
    "may mai mayo maggio maio mei",
    "jun june juin juni junio giugno junho",
    "jul july juillet juli julio luglio julho",
    "aug august août agosto augustus",
    "sep sept september septembre septiembre settembre setembro",
    "oct october octobre oktober octubre ottobre outubro",
    "nov november novembre noviembre novembro",
    "dec december décembre dezember diciembre dicembre dezembro"};

constexpr std::string_view idle_date_words =
    "mon monday tue tues tuesday wed wednesday thu thur thurs thursday fri friday sat saturday sun "
    "sunday st nd rd th er of the de at t d 年 月 日 년 월 일";

struct LooseDate {
  int year = 0;
  unsigned month = 0;  ///< 0 if it is not given, as is the day.
  unsigned day = 0;
  std::optional<std::chrono::seconds> time;
  std::optional<std::chrono::minutes> zone;
};

class LooseDateReader {
 public:
  explicit LooseDateReader(std::string_view text) : rest_(text) {}

  std::optional<LooseDate> read() {
    while (!rest_.empty()) {
      if (!take_part()) return std::nullopt;
    }
    if (!place_numbers() || date_.year == 0) return std::nullopt;
    if (date_.month == 0) date_.day = 0;
    const auto day = std::chrono::year(date_.year) / std::chrono::month(std::max(date_.month, 1U)) /
                     std::chrono::day(std::max(date_.day, 1U));
    return day.ok() ? std::optional(date_) : std::nullopt;
  }

 private:
  static bool is_letter(char c) { return is_alpha(c) || !is_ascii(c); }
  static unsigned value_of(std::string_view digits) {
    return parse_integer<unsigned>(digits).value_or(0);
  }

  std::string_view take_run(bool (*belongs)(char)) {
    const std::string_view run(rest_.begin(), std::ranges::find_if_not(rest_, belongs));
    rest_.remove_prefix(run.size());
    return run;
  }

  bool take_part() {
    if (is_digit(rest_[0])) return take_number();
    if (is_letter(rest_[0])) return take_word();
    const char mark = rest_[0];
    rest_.remove_prefix(1);
    if (date_.time && (mark == '+' || mark == '-')) return take_zone(mark == '-' ? -1 : 1);
    has_dots_ = has_dots_ || mark == '.';
    return mark != '?';
  }

  bool take_number() {
    const std::string_view digits = take_run(is_digit);
    if (drop_prefix(rest_, ":")) {
      const std::string_view minutes = take_run(is_digit);
      const std::string_view seconds = drop_prefix(rest_, ":") ? take_run(is_digit) : "";
      if (drop_prefix(rest_, ".")) take_run(is_digit);
      return set_time(digits, minutes, seconds);
    }
    const auto set_packed_time = [&](std::string_view time) {
      return set_time(time.substr(0, 2), time.substr(2, 2), time.substr(4));
    };
    if (digits.size() == 6 && numbers_.size() == 3) return set_packed_time(digits);
    if (digits.size() == 8 || digits.size() == 14) {
      numbers_.insert(numbers_.end(),
                      {digits.substr(0, 4), digits.substr(4, 2), digits.substr(6, 2)});
      return digits.size() == 8 || set_packed_time(digits.substr(8));
    }
    numbers_.push_back(digits);
    return digits.size() <= 2 || digits.size() == 4;
  }

  bool set_time(std::string_view hours, std::string_view minutes, std::string_view seconds) {
    if (date_.time || value_of(hours) > 23 || value_of(minutes) > 59 || value_of(seconds) > 59)
      return false;
    date_.time = std::chrono::seconds((value_of(hours) * 3600) + (value_of(minutes) * 60) +
                                      value_of(seconds));
    return true;
  }

  bool take_zone(int sign) {
    std::string digits(take_run(is_digit));
    if (drop_prefix(rest_, ":")) digits += take_run(is_digit);
    if (digits.size() <= 2) digits += "00";
    const auto packed = static_cast<int>(value_of(digits));
    date_.zone = std::chrono::minutes(sign * ((packed / 100 * 60) + (packed % 100)));
    return digits.size() <= 4 && packed <= 1400 && packed % 100 < 60;
  }

  bool take_word() {
    using namespace std::chrono_literals;
    const std::string word = to_lower(take_run(is_letter));
    const auto month = std::ranges::find_if(
        month_names, [&](std::string_view names) { return has_word(names, word); });
    if (month != month_names.end())
      return std::exchange(date_.month, static_cast<unsigned>(month - month_names.begin()) + 1) ==
             0;
    if (date_.time && is_one_of(word, {"am", "pm"})) {
      date_.time = (*date_.time % 12h) + (word == "pm" ? 12h : 0h);
    } else if (is_one_of(word, {"z", "utc", "gmt"})) {
      date_.zone = date_.zone.value_or(0min);
    } else {
      // The name of any other zone says too little to go by.
      return has_word(idle_date_words, word) ||
             (date_.time && word.size() <= 4 && word.ends_with('t'));
    }
    return true;
  }

  bool place_numbers() {
    const auto year = std::ranges::find(numbers_, 4U, &std::string_view::size);
    if (year == numbers_.end()) return false;
    const bool year_leads = year == numbers_.begin();
    date_.year = static_cast<int>(value_of(*year));
    numbers_.erase(year);
    std::vector<unsigned> others;
    others.reserve(numbers_.size());
    for (const std::string_view number : numbers_) others.push_back(value_of(number));
    if (std::ranges::any_of(others, [](unsigned number) { return number > 31; })) return false;
    if (date_.month != 0) {
      others.insert(others.begin(), date_.month);
    } else if (others.size() == 2 && !year_leads) {
      // With full stops the day comes first wherever they are used.
      const bool day_leads = others[0] > 12 || (has_dots_ && others[1] <= 12);
      if (!day_leads && others[1] <= 12 && others[0] != others[1]) return false;
      if (day_leads) std::swap(others[0], others[1]);
    }
    if (others.size() > 2) return false;
    others.resize(2);
    date_.month = others[0];
    date_.day = others[1];
    return true;
  }

  std::string_view rest_;
  LooseDate date_;
  std::vector<std::string_view> numbers_;
  bool has_dots_ = false;
};

}  // namespace

std::optional<std::string> respelt_language(std::string_view tag) {
  if (is_language_tag(tag)) return std::nullopt;
  std::string respelt = replace_all(trim(tag.substr(0, tag.find_first_of(".@"))), "_", "-");
  while (respelt.ends_with('-')) respelt.pop_back();
  return is_language_tag(respelt) ? std::optional(std::move(respelt)) : std::nullopt;
}

std::optional<std::string> as_w3c_date(std::string_view date) {
  const std::optional<LooseDate> read = LooseDateReader(date).read();
  if (!read) return std::nullopt;
  std::string text = fmt::format("{:04}", read->year);
  if (read->month != 0) text += fmt::format("-{:02}", read->month);
  if (read->day != 0) text += fmt::format("-{:02}", read->day);
  // The form has no time without a zone.
  if (read->day == 0 || !read->time || !read->zone) return text;
  const auto seconds = read->time->count();
  const auto zone = std::chrono::abs(*read->zone).count();
  text += fmt::format("T{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
  return text + (zone == 0 ? "Z"
                           : fmt::format("{}{:02}:{:02}", read->zone->count() < 0 ? '-' : '+',
                                         zone / 60, zone % 60));
}

std::optional<std::string> as_utc_timestamp(std::string_view date) {
  const std::optional<LooseDate> read = LooseDateReader(date).read();
  if (!read) return std::nullopt;
  const std::chrono::sys_days day = std::chrono::year(read->year) /
                                    std::chrono::month(std::max(read->month, 1U)) /
                                    std::chrono::day(std::max(read->day, 1U));
  std::string text = timestamp_of(day + read->time.value_or(std::chrono::seconds(0)) -
                                  read->zone.value_or(std::chrono::minutes(0)));
  return is_utc_timestamp(text) ? std::optional(std::move(text)) : std::nullopt;
}

}  // namespace octavo::repair
