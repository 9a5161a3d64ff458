#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "octavo/batch.hpp"

// Counting and grouping that several formats share.
namespace octavo::report {

struct Frequency {
  const Rule* rule = nullptr;
  std::size_t books = 0;
  std::size_t findings = 0;
};

/// The totals of a batch.
class Tally {
 public:
  void add(const CheckOutcome& outcome);

  [[nodiscard]] std::size_t inputs() const { return valid_ + invalid_ + unchecked_; }
  /// Such as "12 books: 9 valid, 3 invalid".
  [[nodiscard]] std::string summary() const;
  /// The ten rules that the most books break.
  [[nodiscard]] std::vector<Frequency> commonest() const;

 private:
  std::size_t valid_ = 0;
  std::size_t invalid_ = 0;
  std::size_t unchecked_ = 0;
  bool only_audited_ = false;
  std::unordered_map<const Rule*, Frequency> frequencies_;
};

/// The findings of each rule, the gravest rules first and otherwise in the book's order.
std::vector<std::vector<const Finding*>> group_by_rule(const CheckResult& result);

/// Such as "1 error" or "2 errors".
std::string counted(std::size_t count, std::string_view noun);
/// Such as "2 errors, 1 warning"; empty without findings.
std::string count_summary(const CheckResult& result);

/// The rule's message, with "…" for the details.
std::string gist_of(const Rule& rule);
/// Of a rule of the audit, such as "serious impact; WCAG 2.2 §1.4.3, level AA".
std::string standing_of(const Rule& rule);
/// The input, and the path inside it.
std::string full_path(const CheckResult& result, const Finding& finding);
/// The same with ":line:column".
std::string full_place(const CheckResult& result, const Finding& finding);

}  // namespace octavo::report
