#include "edit/clock.hpp"

#include <cstdint>

#include "base/fail.hpp"
#include "base/scanning.hpp"
#include "platform/system.hpp"

namespace octavo::edit {

std::optional<std::chrono::sys_seconds> source_date() {
  const std::string text = platform::environment_variable("SOURCE_DATE_EPOCH");
  if (text.empty()) return std::nullopt;
  constexpr std::uint64_t year_10000 = 253'402'300'800;
  const auto seconds = parse_integer<std::uint64_t>(text);
  if (!seconds || *seconds >= year_10000) {
    fail(ErrorCode::invalid_argument, "SOURCE_DATE_EPOCH is \"{}\", not a time in seconds", text);
  }
  return std::chrono::sys_seconds(std::chrono::seconds(*seconds));
}

std::string timestamp_of(std::chrono::sys_seconds time) {
  using namespace std::chrono;
  const year_month_day day(floor<days>(time));
  const hh_mm_ss clock(time - floor<days>(time));
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}Z", static_cast<int>(day.year()),
                     static_cast<unsigned>(day.month()), static_cast<unsigned>(day.day()),
                     clock.hours().count(), clock.minutes().count(), clock.seconds().count());
}

std::string modification_time() { return timestamp_of(source_date().value_or(platform::now())); }

}  // namespace octavo::edit
