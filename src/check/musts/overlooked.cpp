#include "check/musts/overlooked.hpp"

#include <algorithm>
#include <utility>

namespace octavo::checker {

Overlooked::Overlooked() : log_(CheckOptions{}) {}

std::vector<Fault> Overlooked::take_errors() {
  std::vector<Fault> faults = log_.take_sorted();
  std::erase_if(faults, [](const Fault& fault) {
    return fault.severity < Severity::error && !fault.rule->breaks_must;
  });
  return faults;
}

void Overlooked::pass_on(const RuleWith<key::cause>& rule, const Findings& findings,
                         std::initializer_list<const Rule*> only) {
  for (Fault& fault : take_errors()) {
    if (only.size() == 0 || std::ranges::count(only, fault.rule) > 0)
      findings.add(rule, fault.span, Cause{fault.rule, std::move(fault.details)});
  }
}

}  // namespace octavo::checker
