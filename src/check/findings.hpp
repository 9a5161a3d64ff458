#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "base/span.hpp"
#include "check/details.hpp"
#include "octavo/check.hpp"

namespace octavo::checker {

/// A finding as data. It gets its words and its line numbers only at the end (see locate.hpp).
struct Fault {
  const Rule* rule = nullptr;
  Severity severity = Severity::error;
  std::string path;
  Span span;
  Details details;

  [[nodiscard]] bool is(const Rule& other) const { return rule == &other; }

  template <typename T>
  const T& operator[](const Key<T>& key) const {
    return details[key];
  }
};

/// For a person. Nothing reads it back.
std::string message_of(const Fault& fault);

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

  /// With a value for each of the rule's keys. Any other number does not compile.
  template <const auto&... Keys, typename... Values>
  void add(const RuleWith<Keys...>& rule, Span span, const Values&... values) const {
    if (wants(rule)) add_details(rule, span, RuleWith<Keys...>::details_from(values...));
  }
  void add(const Rule& rule, Span span) const { add_details(rule, span, {}); }
  void add_details(const Rule& rule, Span span, Details details) const;

 private:
  FaultLog* log_;
  std::string path_;
};

}  // namespace octavo::checker
