#pragma once

#include <initializer_list>
#include <vector>

#include "check/catalogue/keys.hpp"
#include "check/findings.hpp"

namespace octavo::checker {

/// Lets rules of the verdict run where EPUBCheck does not apply them. What they find is kept apart,
/// and passed on as the cause of a rule that has no part in the verdict.
class Overlooked {
 public:
  Overlooked();

  /// For those rules to report to.
  [[nodiscard]] const Findings& findings() const { return findings_; }
  /// The errors that they have reported since the last call.
  std::vector<Fault> take_errors();
  /// Reports those, or the ones among them that break a rule of `only`.
  void pass_on(const RuleWith<key::cause>& rule, const Findings& findings,
               std::initializer_list<const Rule*> only = {});

 private:
  FaultLog log_;
  Findings findings_{log_};
};

}  // namespace octavo::checker
