#include "syntax/clock.hpp"

#include <string>
#include <utility>

#include <gtest/gtest.h>

namespace octavo {
namespace {

TEST(ClockValue, IsReadInEachForm) {
  const std::pair<const char*, const char*> cases[] = {
      {"5:34:31.396", "5:34:31.396"}, {"124:59:36", "124:59:36.000"}, {"09:58", "0:09:58.000"},
      {"00:56.78", "0:00:56.780"},    {"76.2s", "0:01:16.200"},       {"7.75h", "7:45:00.000"},
      {"13min", "0:13:00.000"},       {"2345ms", "0:00:02.345"},      {"12.345", "0:00:12.345"},
  };
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(format_clock_value(parse_clock_value(text).value()), expected) << text;
  }
}

TEST(ClockValue, RejectsOtherText) {
  for (const char* text : {"", ":", "1:2", "0:60:00", "00:60", "1:00:00:00", "1.5:00:00", "1.",
                           ".5", "-1s", "1m", "1 s", " 1s", "1e3", "00:01s", "1,5"}) {
    EXPECT_FALSE(parse_clock_value(text)) << text;
  }
}

TEST(ClockValue, StopsAtACentury) {
  EXPECT_EQ(parse_clock_value(std::string(400, '9') + "h"), std::chrono::years(100));
}

}  // namespace
}  // namespace octavo
