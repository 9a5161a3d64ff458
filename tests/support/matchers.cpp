#include "support/matchers.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/strings.hpp"

namespace octavo {

void PrintTo(const CheckResult& result, std::ostream* out) {
  *out << result.findings.size() << " findings";
  for (const Finding& finding : result.findings) {
    *out << "\n  " << finding.path << ':' << finding.position.value_or(Position{}).line << ' '
         << finding.rule->id << ' ' << finding.rule->name << ": " << finding.message;
  }
}

namespace test {

Reports& Reports::at(std::string_view file, std::uint32_t line) {
  file_ = file;
  line_ = line;
  return *this;
}

Reports& Reports::as(Severity severity) {
  severity_ = severity;
  return *this;
}

Reports& Reports::naming(std::string_view culprit) {
  culprit_ = culprit;
  return *this;
}

Reports& Reports::alone() {
  alone_ = true;
  return *this;
}

bool Reports::matches(const Finding& finding) const {
  const Position place = finding.position.value_or(Position{});
  return (finding.rule->id == id_or_rule_ || finding.rule->name == id_or_rule_) &&
         finding.path.ends_with(file_) && contains(finding.message, culprit_) &&
         finding.severity == severity_.value_or(finding.severity) &&
         (line_ == 0 || (place.line <= line_ && line_ <= place.end_line));
}

bool Reports::MatchAndExplain(const CheckResult& result, std::ostream* /*why*/) const {
  // Under Not(), a mistyped name would pass for ever.
  if (find_rules(id_or_rule_).empty()) throw std::logic_error("no rule " + id_or_rule_);
  if (alone_ && result.findings.size() != 1) return false;
  return std::ranges::any_of(result.findings, [this](const Finding& f) { return matches(f); });
}

void Reports::DescribeTo(std::ostream* out) const {
  *out << "reports " << id_or_rule_ << (alone_ ? " alone" : "");
  if (severity_) *out << " as " << to_string(*severity_);
  if (!file_.empty() || line_ != 0) *out << " at " << file_ << ':' << line_;
  if (!culprit_.empty()) *out << " naming " << culprit_;
}

void Reports::DescribeNegationTo(std::ostream* out) const { DescribeTo(&(*out << "never ")); }

testing::Matcher<const CheckResult&> ReportsNothing() {
  return testing::Field("findings", &CheckResult::findings, testing::IsEmpty());
}

testing::AssertionResult fails_with(ErrorCode code, std::string_view cause,
                                    const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    if (error.code() == code && contains(error.what(), cause)) return testing::AssertionSuccess();
    return testing::AssertionFailure()
           << "code " << static_cast<int>(error.code()) << ": " << error.what();
  }
  return testing::AssertionFailure() << "nothing was thrown";
}

}  // namespace test
}  // namespace octavo
