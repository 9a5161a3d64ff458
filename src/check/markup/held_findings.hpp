#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "check/findings.hpp"

namespace octavo::checker::markup {

/// Findings that wait until the document has proved well-formed. In a broken one they would mostly
/// be echoes of the one fault, and EPUBCheck does not report them either.
class HeldFindings {
 public:
  explicit HeldFindings(Findings findings) : findings_(std::move(findings)) {}

  template <typename... Details>
  void add(RuleWithDetails<sizeof...(Details)> rule, Span span, const Details&... details) {
    held_.emplace_back([this, rule, span, ... copies = std::string(details)] {
      findings_.add(rule, span, copies...);
    });
  }

  void release() const {
    for (const auto& report : held_) report();
  }

 private:
  Findings findings_;
  std::vector<std::function<void()>> held_;
};

}  // namespace octavo::checker::markup
