#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>

#include <gmock/gmock.h>

#include "octavo/check.hpp"
#include "octavo/error.hpp"

namespace octavo {

void PrintTo(const CheckResult& result, std::ostream* out);

namespace test {

/// Matches a CheckResult that has a finding with this id or rule name.
class Reports {
 public:
  using is_gtest_matcher = void;

  explicit Reports(std::string_view id_or_rule) : id_or_rule_(id_or_rule) {}

  /// In the file whose path ends so, and over that line if one is given.
  Reports& at(std::string_view file, std::uint32_t line = 0);
  Reports& as(Severity severity);
  /// With this in its message.
  Reports& naming(std::string_view culprit);
  /// And no other finding.
  Reports& alone();

  bool MatchAndExplain(const CheckResult& result, std::ostream* /*why*/) const;
  void DescribeTo(std::ostream* out) const;
  void DescribeNegationTo(std::ostream* out) const;

 private:
  [[nodiscard]] bool matches(const Finding& finding) const;

  std::string id_or_rule_;
  std::string file_;
  std::uint32_t line_ = 0;
  std::optional<Severity> severity_;
  std::string culprit_;
  bool alone_ = false;
};

testing::Matcher<const CheckResult&> ReportsNothing();

/// Whether `action` throws an Error with this code, and with `cause` in its message.
testing::AssertionResult fails_with(ErrorCode code, std::string_view cause,
                                    const std::function<void()>& action);

}  // namespace test
}  // namespace octavo
