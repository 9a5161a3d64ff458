#pragma once

#include <utility>
#include <vector>

#include "check/findings.hpp"

namespace octavo::checker::markup {

/// Findings that wait until the document has proved well-formed. In a broken one they would mostly
/// be echoes of the one fault, and EPUBCheck does not report them either.
class HeldFindings {
 public:
  explicit HeldFindings(Findings findings) : findings_(std::move(findings)) {}

  template <const auto&... Keys, typename... Values>
  void add(const RuleWith<Keys...>& rule, Span span, const Values&... values) {
    held_.push_back({&rule, span, RuleWith<Keys...>::details_from(values...)});
  }
  void add(const Rule& rule, Span span) { held_.push_back({&rule, span}); }

  void release() const {
    for (const auto& [rule, span, details] : held_) findings_.add_details(*rule, span, details);
  }

 private:
  struct Held {
    const Rule* rule;
    Span span;
    Details details;
  };

  Findings findings_;
  std::vector<Held> held_;
};

}  // namespace octavo::checker::markup
