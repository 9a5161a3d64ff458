#include "report/tally.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include <fmt/core.h>

#include "base/strings.hpp"

namespace octavo::report {

void Tally::add(const CheckOutcome& outcome) {
  const auto* result = std::get_if<CheckResult>(&outcome);
  if (result == nullptr) {
    ++unchecked_;
    return;
  }
  only_audited_ = !result->validated;
  ++(result->valid() ? valid_ : invalid_);
  for (const auto& group : group_by_rule(*result)) {
    Frequency& frequency = frequencies_[group[0]->rule];
    frequency = {group[0]->rule, frequency.books + 1, frequency.findings + group.size()};
  }
}

std::string Tally::summary() const {
  return fmt::format("{}: {} {}, {} {}{}", counted(inputs(), "book"), valid_,
                     only_audited_ ? "without errors" : "valid", invalid_,
                     only_audited_ ? "with errors" : "invalid",
                     unchecked_ > 0 ? fmt::format(", {} not checked", unchecked_) : "");
}

std::vector<Frequency> Tally::commonest() const {
  std::vector<Frequency> ranked;
  ranked.reserve(frequencies_.size());
  for (const auto& [rule, frequency] : frequencies_) ranked.push_back(frequency);
  std::ranges::sort(ranked, [](const Frequency& a, const Frequency& b) {
    return std::tie(b.books, b.findings, a.rule->name) <
           std::tie(a.books, a.findings, b.rule->name);
  });
  ranked.resize(std::min<std::size_t>(ranked.size(), 10));
  return ranked;
}

std::vector<std::vector<const Finding*>> group_by_rule(const CheckResult& result) {
  std::vector<std::vector<const Finding*>> groups;
  std::unordered_map<const Rule*, std::size_t> positions;
  for (const Finding& finding : result.findings) {
    const auto [position, is_new] = positions.try_emplace(finding.rule, groups.size());
    if (is_new) groups.emplace_back();
    groups[position->second].push_back(&finding);
  }
  std::ranges::stable_sort(groups, std::greater(),
                           [](const auto& group) { return group[0]->severity; });
  return groups;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string count_summary(const CheckResult& result) {
  static constexpr auto nouns = std::to_array<std::pair<Severity, std::string_view>>({
      {Severity::fatal, "fatal error"},
      {Severity::error, "error"},
      {Severity::warning, "warning"},
      {Severity::info, "note"},
      {Severity::usage, "usage note"},
  });
  std::vector<std::string> parts;
  for (const auto& [severity, noun] : nouns) {
    if (const std::size_t count = result.count(severity); count > 0)
      parts.push_back(counted(count, noun));
  }
  return join(parts, ", ");
}

std::string gist_of(const Rule& rule) { return replace_all(rule.message, "{}", "…"); }

std::string standing_of(const Rule& rule) {
  const std::string start = fmt::format("{} impact; ", to_string(rule.impact));
  if (rule.best_practice) return start + "best practice";
  if (rule.criterion == nullptr) return start + std::string(rule.section);
  return fmt::format("{}{}, level {}", start, rule.section, to_string(rule.criterion->level));
}

std::string full_path(const CheckResult& result, const Finding& finding) {
  const bool joined =
      !result.input.empty() && !finding.path.empty() && !result.input.ends_with('/');
  return result.input + (joined ? "/" : "") + finding.path;
}

std::string full_place(const CheckResult& result, const Finding& finding) {
  const auto& at = finding.position;
  return full_path(result, finding) + (at ? fmt::format(":{}:{}", at->line, at->column) : "");
}

}  // namespace octavo::report
