#include <algorithm>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "octavo/printable.hpp"
#include "report/format.hpp"

namespace octavo::report {
namespace {

constexpr std::size_t repeats_in_text = 3;

// Select Graphic Rendition parameters (ECMA-48 §8.3.117).
constexpr std::string_view bold = "1";
constexpr std::string_view faint = "2";
constexpr std::string_view red = "1;31";
constexpr std::string_view green = "1;32";
constexpr std::string_view yellow = "1;33";
constexpr std::string_view cyan = "1;36";

constexpr std::string_view colour_of(Severity severity) {
  if (severity >= Severity::error) return red;
  return severity == Severity::warning ? yellow : cyan;
}

/// In a compiler's manner, so that editors can jump to the places.
/// Which command would finish the job, or else how far `fix` gets.
std::string advice_on_repairs(const CheckResult& result) {
  const auto ends_valid = [&](bool Finding::* is_mended) {
    // Behind a fatal finding anything may hide.
    return result.count(Severity::fatal) == 0 &&
           std::ranges::all_of(result.findings, [&](const Finding& finding) {
             return finding.severity < Severity::error || finding.*is_mended;
           });
  };
  const auto safely = std::ranges::count(result.findings, true, &Finding::fixable);
  const auto thoroughly = std::ranges::count(result.findings, true, &Finding::fixable_thoroughly);
  std::vector<std::string> parts;
  if (safely > 0) parts.push_back(fmt::format("`octavo fix` has a repair for {}", safely));
  if (!ends_valid(&Finding::fixable) && ends_valid(&Finding::fixable_thoroughly)) {
    parts.emplace_back("`octavo fix --thorough` would finish the job");
  } else if (thoroughly > safely) {
    parts.push_back(fmt::format("`octavo fix --thorough` has a repair for {}", thoroughly));
  }
  return parts.empty() ? "" : fmt::format(" ({})", join(parts, "; "));
}

class Text final : public Format {
 public:
  explicit Text(const ReportOptions& options) : options_(options) {}

  std::string checked(const CheckResult& result) override {
    if (options_.summary) return verdict(result);
    std::string text;
    for (const auto& group : group_by_rule(result)) {
      const std::size_t shown =
          options_.unfold ? group.size() : std::min(group.size(), repeats_in_text);
      for (std::size_t i = 0; i < shown; ++i)
        text += headline(result, *group[i]) + source(*group[i]);
      if (shown < group.size()) {
        text += fmt::format("  … and {} more like this (--all shows them)\n", group.size() - shown);
      }
      const Rule& rule = *group[0]->rule;
      if (rule.impact != Impact::none)
        text += fmt::format("  {} {}\n", painted(cyan, "rule:"), standing_of(rule));
      text += fmt::format("  {} {}\n\n", painted(cyan, "help:"), rule.advice);
    }
    return text + verdict(result);
  }

  std::string unchecked(const Unchecked& /*input*/) override { return {}; }

  std::string closing(const Tally& tally) override {
    if (tally.inputs() < 2) return {};
    std::string text = "\n";
    if (const std::vector<Frequency> commonest = tally.commonest(); !commonest.empty()) {
      text += painted(bold, "  books  findings  commonest faults") + '\n';
      for (const auto& [rule, books, findings] : commonest) {
        text += fmt::format("{:7}{:10}  {:<8} {}\n", books, findings, rule->id, rule->name);
      }
      text += '\n';
    }
    return text + painted(bold, tally.summary()) + '\n';
  }

 private:
  [[nodiscard]] std::string painted(std::string_view style, std::string_view text) const {
    return options_.colour ? fmt::format("\x1B[{}m{}\x1B[0m", style, text) : std::string(text);
  }

  [[nodiscard]] std::string headline(const CheckResult& result, const Finding& finding) const {
    return fmt::format(
        "{}: {}: {} {}\n", painted(bold, printable(full_place(result, finding))),
        painted(colour_of(finding.severity), to_string(finding.severity)),
        printable(finding.message),
        painted(faint, fmt::format("[{} {}]", finding.rule->id, finding.rule->name)));
  }

  [[nodiscard]] std::string source(const Finding& finding) const {
    const std::string before = printable(finding.excerpt.before);
    const std::string culprit = printable(finding.excerpt.culprit);
    const std::string line = before + culprit + printable(finding.excerpt.after);
    if (!finding.position || line.empty()) return {};
    const std::string number = fmt::format("{:5}", finding.position->line);
    const std::string caret =
        '^' + std::string(std::max<std::size_t>(display_width(culprit), 1) - 1, '~');
    return fmt::format("{} | {}\n{} | {}{}\n", number, line, std::string(number.size(), ' '),
                       std::string(display_width(before), ' '),
                       painted(colour_of(finding.severity), caret));
  }

  [[nodiscard]] std::string verdict(const CheckResult& result) const {
    if (!result.validated) {
      return fmt::format("{}: {}; the rest needs a person (see --format html)\n",
                         printable(result.input),
                         result.findings.empty() ? "no findings" : count_summary(result));
    }
    std::string line = printable(result.input) + ": " +
                       (result.valid() ? painted(green, "valid") : painted(red, "invalid"));
    if (!result.findings.empty()) line += ", with " + count_summary(result);
    return line + advice_on_repairs(result) + '\n';
  }

  ReportOptions options_;
};

}  // namespace

std::unique_ptr<Format> text_format(const ReportOptions& options) {
  return std::make_unique<Text>(options);
}

}  // namespace octavo::report
