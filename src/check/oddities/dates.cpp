#include "check/oddities/dates.hpp"

#include <algorithm>
#include <chrono>

#include "base/strings.hpp"

namespace octavo::checker::oddities {
namespace {

/// Takes the fields of a date from left to right.
class DateReader {
 public:
  explicit DateReader(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] bool sound() const { return sound_; }

  bool take(char mark) {
    const bool found = rest_.starts_with(mark);
    if (found) rest_.remove_prefix(1);
    return found;
  }

  /// A number that is missing or greater than `most` makes the date unsound.
  unsigned number(unsigned most) {
    unsigned value = 0;
    for (const char digit : digits()) {
      value = std::min(value * 10 + static_cast<unsigned>(digit - '0'), most + 1);
    }
    sound_ = sound_ && value <= most;
    return value;
  }

  std::string_view digits() {
    const std::string_view taken = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    rest_.remove_prefix(taken.size());
    sound_ = sound_ && !taken.empty();
    return taken;
  }

 private:
  std::string_view rest_;
  bool sound_ = true;
};

bool read_time_of_day(DateReader& fields) {
  fields.number(23);
  if (!fields.take(':')) return true;
  fields.number(59);
  if (fields.take(':')) {
    fields.number(59);
    if (fields.take('.')) fields.digits();
  }
  if (fields.take('Z') || (!fields.take('+') && !fields.take('-'))) return true;
  fields.digits();
  if (!fields.take(':')) return false;
  fields.digits();
  return true;
}

}  // namespace

bool is_date_to_epubcheck(std::string_view text) {
  DateReader fields(text);
  const auto year = static_cast<int>(fields.number(9999));
  const unsigned month = fields.take('-') ? fields.number(12) : 1;
  const bool has_day = fields.take('-');
  const unsigned day = has_day ? fields.number(31) : 1;
  if (has_day && fields.take('T') && !read_time_of_day(fields)) return false;

  // Before the Gregorian reform every fourth year was a leap year, as 2000 is.
  const std::chrono::year leap_rule(year < 1582 ? 2000 + year % 4 : year);
  return fields.sound() && fields.done() && year > 0 &&
         (leap_rule / std::chrono::month(month) / std::chrono::day(day)).ok();
}

}  // namespace octavo::checker::oddities
