#include "check/markup/html_times.hpp"

#include <algorithm>
#include <cstddef>

#include "base/strings.hpp"

namespace octavo::checker::markup {
namespace {

/// Takes the parts of a date or a time from the start of a text. A step that fails takes nothing,
/// unless it has several parts.
class TimeReader {
 public:
  explicit TimeReader(std::string_view text) : rest_(trim(text)) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }

  /// In `shape`, 9 stands for any digit.
  bool take(std::string_view shape) {
    const auto fits = [](char wanted, char c) { return wanted == '9' ? is_digit(c) : wanted == c; };
    if (!std::ranges::equal(shape, rest_.substr(0, shape.size()), fits)) return false;
    rest_.remove_prefix(shape.size());
    return true;
  }

  std::size_t digits() {
    std::size_t count = 0;
    while (take("9")) ++count;
    return count;
  }

  bool year() { return digits() >= 4; }
  bool date() { return year() && take("-99-99"); }
  bool time() { return take("99:99") && (!take(":99") || fraction()); }
  bool local_time() { return date() && (take("T") || take(" ")) && time(); }
  bool zone() { return take("Z") || ((take("+") || take("-")) && (take("99:99") || take("9999"))); }

  bool duration() {
    if (!take("P")) return false;
    const bool has_days = amount("D");
    if (!take("T")) return has_days;
    const bool has_hours = amount("H");
    const bool has_minutes = amount("M");
    return amount("S") || has_hours || has_minutes;
  }

  /// A number and its unit. Only seconds may have a fraction.
  bool amount(std::string_view unit) {
    TimeReader ahead = *this;
    if (ahead.digits() == 0 || (unit == "S" && !ahead.fraction()) || !ahead.take(unit))
      return false;
    *this = ahead;
    return true;
  }

  /// Amounts in any order, such as "4H 18M".
  bool amounts() {
    do {
      while (take(" ")) {
      }
      if (!amount("W") && !amount("D") && !amount("H") && !amount("M") && !amount("S"))
        return false;
    } while (!done());
    return true;
  }

 private:
  bool fraction() { return !take(".") || take("999") || take("99") || take("9"); }

  std::string_view rest_;
};

template <typename Steps>
bool is_wholly(std::string_view value, Steps steps) {
  TimeReader reader(value);
  return steps(reader) && reader.done();
}

bool has_shape(std::string_view value, std::string_view shape) {
  return is_wholly(value, [&](TimeReader& reader) { return reader.take(shape); });
}

}  // namespace

bool is_html_date(std::string_view value) {
  return is_wholly(value, [](TimeReader& reader) { return reader.date(); });
}
bool is_html_time(std::string_view value) {
  return is_wholly(value, [](TimeReader& reader) { return reader.time(); });
}
bool is_html_local_time(std::string_view value) {
  return is_wholly(value, [](TimeReader& reader) { return reader.local_time(); });
}

bool is_html_month(std::string_view value) {
  return is_wholly(value, [](TimeReader& reader) { return reader.year() && reader.take("-99"); });
}

bool is_html_week(std::string_view value) {
  return is_wholly(value, [](TimeReader& reader) { return reader.year() && reader.take("-W99"); });
}

bool is_html_date_and_time(std::string_view value) {
  return is_wholly(value, [](TimeReader& reader) {
    return reader.local_time() && (reader.done() || reader.zone());
  });
}

bool is_html_time_value(std::string_view value) {
  return is_html_date(value) || is_html_date_and_time(value) || has_shape(value, "9999") ||
         is_html_month(value) || is_html_week(value) || is_html_time(value) ||
         has_shape(value, "99-99") || has_shape(value, "--99-99") ||
         is_wholly(value, [](TimeReader& reader) { return reader.duration(); }) ||
         is_wholly(value, [](TimeReader& reader) { return reader.amounts(); });
}

}  // namespace octavo::checker::markup
