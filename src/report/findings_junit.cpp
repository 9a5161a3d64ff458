#include <fmt/core.h>

#include "report/format.hpp"
#include "report/markup_text.hpp"

namespace octavo::report {
namespace {

std::string test_case(std::string_view input, std::string_view name, std::string_view body) {
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n", as_markup(input),
                     name, body);
}

/// A test suite for each input, and in it a test for each rule with findings.
class Junit final : public Format {
 public:
  explicit Junit(Severity fail_on) : fail_on_(fail_on) {}

  std::string opening() override {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"octavo check\">\n";
  }

  std::string checked(const CheckResult& result) override {
    const auto groups = group_by_rule(result);
    if (groups.empty())
      return suite(result.input, 1, 0, 0,
                   test_case(result.input, result.validated ? "valid" : "no findings", ""));
    std::string cases;
    std::size_t failures = 0;
    for (const auto& group : groups) {
      const Finding& first = *group[0];
      std::string lines;
      for (const Finding* finding : group) {
        lines += as_markup(fmt::format("{}: {}: {}", full_place(result, *finding),
                                       to_string(finding->severity), finding->message)) +
                 '\n';
      }
      const bool fails = first.severity >= fail_on_;
      failures += fails ? 1 : 0;
      cases += test_case(result.input, fmt::format("{} {}", first.rule->id, first.rule->name),
                         fails ? fmt::format(R"(<failure type="{}" message="{}">{}</failure>)",
                                             first.rule->id, as_markup(first.message), lines)
                               : fmt::format("<system-out>{}</system-out>", lines));
    }
    return suite(result.input, groups.size(), failures, 0, cases);
  }

  std::string unchecked(const Unchecked& input) override {
    const std::string error = fmt::format(R"(<error message="{}"/>)", as_markup(input.reason));
    return suite(input.input, 1, 0, 1, test_case(input.input, "readable", error));
  }

  std::string closing(const Tally& /*tally*/) override { return "</testsuites>\n"; }

 private:
  static std::string suite(std::string_view input, std::size_t tests, std::size_t failures,
                           std::size_t errors, std::string_view cases) {
    return fmt::format(
        "  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\">\n{}  </testsuite>\n",
        as_markup(input), tests, failures, errors, cases);
  }

  Severity fail_on_;
};

}  // namespace

std::unique_ptr<Format> junit_format(const ReportOptions& options) {
  return std::make_unique<Junit>(options.fail_on);
}

}  // namespace octavo::report
