#include "edit/clock.hpp"

#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "base/fail.hpp"

namespace octavo::edit {

std::optional<std::chrono::sys_seconds> source_date() {
  const char* variable = std::getenv("SOURCE_DATE_EPOCH");
  const std::string_view text = variable == nullptr ? "" : variable;
  if (text.empty()) return std::nullopt;
  constexpr std::uint64_t year_10000 = 253'402'300'800;
  std::uint64_t seconds = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seconds);
  if (error != std::errc() || end != text.data() + text.size() || seconds >= year_10000) {
    fail(ErrorCode::invalid_argument, "SOURCE_DATE_EPOCH is \"{}\", not a time in seconds", text);
  }
  return std::chrono::sys_seconds(std::chrono::seconds(seconds));
}

std::string timestamp_of(std::chrono::sys_seconds time) {
  using namespace std::chrono;
  const year_month_day day(floor<days>(time));
  const hh_mm_ss clock(time - floor<days>(time));
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}Z", static_cast<int>(day.year()),
                     static_cast<unsigned>(day.month()), static_cast<unsigned>(day.day()),
                     clock.hours().count(), clock.minutes().count(), clock.seconds().count());
}

std::string modification_time() {
  using namespace std::chrono;
  return timestamp_of(source_date().value_or(floor<seconds>(system_clock::now())));
}

}  // namespace octavo::edit
