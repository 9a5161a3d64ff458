#pragma once

#include <algorithm>
#include <cstddef>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/span.hpp"
#include "check/mendable.hpp"
#include "octavo/check.hpp"

namespace octavo::checker {

/// A finding whose place is still a span: lines are counted later, and only in files with faults.
struct Fault {
  const Rule* rule = nullptr;
  Severity severity = Severity::error;
  std::string path;
  Span span;
  std::string message;
  Prospect prospect;
  std::vector<std::string> details;  ///< Of the message, if there is a remedy.
};

/// Collects the faults of one check, from any thread.
class FaultLog {
 public:
  explicit FaultLog(const CheckOptions& options);

  /// No value if the options drop the findings of this rule.
  [[nodiscard]] std::optional<Severity> severity_of(const Rule& rule) const;
  /// Throws Error past Limits::findings.
  void add(Fault fault);
  /// In an order that does not depend on the threads, and without exact repeats.
  std::vector<Fault> take_sorted();

 private:
  std::uint64_t most_;
  std::uint64_t counted_ = 0;
  bool usage_;
  bool strict_;
  std::unordered_map<const Rule*, std::optional<Severity>> overrides_;
  std::mutex mutex_;
  std::vector<Fault> faults_;
};

/// A rule whose message has a {} for each of `Count` details. Any other does not compile.
template <std::size_t Count>
struct RuleWithDetails {
  consteval RuleWithDetails(const Rule& entry) : rule(&entry) {
    if (std::ranges::count(entry.message, '{') != Count) wrong_number_of_details();
  }
  /// For a rule that is chosen at run time.
  RuleWithDetails(const Rule* entry) : rule(entry) {}

  const Rule* rule;

 private:
  static void wrong_number_of_details();
};

/// Where rules report the faults of one file.
class Findings {
 public:
  explicit Findings(FaultLog& log, std::string path = {}) : log_(&log), path_(std::move(path)) {}

  /// For the faults of another file. The empty path is the container as a whole.
  [[nodiscard]] Findings in(std::string_view path) const {
    return Findings(*log_, std::string(path));
  }

  /// Lets a rule that costs time stand aside when nobody will see its findings.
  [[nodiscard]] bool wants(const Rule& rule) const { return log_->severity_of(rule).has_value(); }

  template <typename... Details>
  void add(RuleWithDetails<sizeof...(Details)> rule, Span span, const Details&... details) const {
    add_formatted(*rule.rule, span, fmt::make_format_args(details...));
  }

 private:
  void add_formatted(const Rule& rule, Span span, fmt::format_args details) const;

  FaultLog* log_;
  std::string path_;
};

}  // namespace octavo::checker
