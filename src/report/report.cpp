#include "octavo/report.hpp"

#include <utility>

#include <fmt/core.h>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "report/format.hpp"

namespace octavo {
namespace {

std::unique_ptr<report::Format> format_for(const ReportOptions& options) {
  if (options.summary &&
      (options.format == ReportFormat::sarif || options.format == ReportFormat::junit)) {
    fail(ErrorCode::invalid_argument,
         "a summary can be text, JSON or HTML; SARIF and JUnit list findings");
  }
  switch (options.format) {
    case ReportFormat::json:
      return options.summary ? report::json_summary_format() : report::json_format();
    case ReportFormat::sarif:
      return report::sarif_format();
    case ReportFormat::junit:
      return report::junit_format(options);
    case ReportFormat::html:
      return report::html_format(options);
    case ReportFormat::text:
      break;
  }
  return report::text_format(options);
}

}  // namespace

struct Report::State {
  std::unique_ptr<report::Format> format;
  std::string opening = format->opening();
  report::Tally tally;
};

Report::Report(const ReportOptions& options)
    : state_(std::make_unique<State>(State{format_for(options)})) {}
Report::Report(Report&& other) noexcept = default;
Report& Report::operator=(Report&& other) noexcept = default;
Report::~Report() = default;

std::string Report::add(const CheckOutcome& outcome) {
  state_->tally.add(outcome);
  const auto* result = std::get_if<CheckResult>(&outcome);
  return std::exchange(state_->opening, {}) +
         (result != nullptr ? state_->format->checked(*result)
                            : state_->format->unchecked(std::get<Unchecked>(outcome)));
}

std::string Report::finish() {
  return std::exchange(state_->opening, {}) + state_->format->closing(state_->tally);
}

std::string explain(const Rule& rule) {
  return fmt::format("{} {} ({}{})\n  Finding: {}\n  Advice:  {}\n  Source:  {}\n", rule.id,
                     rule.name, to_string(rule.severity),
                     rule.breaks_must ? "; error with --strict" : "", report::gist_of(rule),
                     rule.advice, rule.section) +
         (rule.impact != Impact::none ? fmt::format("  Audit:   {}\n", report::standing_of(rule))
                                      : "");
}

}  // namespace octavo
