#include "repair/allowance.hpp"

#include <algorithm>

namespace octavo::repair {
namespace {

Tally tally_errors(std::span<const Fault> faults, const FaultFilter& filter) {
  return tally(faults, [&](const Fault& fault) {
    return fault.severity >= Severity::error && filter(fault);
  });
}

}  // namespace

Tally tally(std::span<const Fault> faults, const FaultFilter& counts) {
  Tally result;
  for (const Fault& fault : faults) {
    if (counts(fault)) ++result[{fault.path, fault.rule}];
  }
  return result;
}

void Allowance::admit(std::span<const Fault> faults, const FaultFilter& filter) {
  for (const auto& [breach, count] : tally_errors(faults, filter))
    most_[breach] = std::max(most_[breach], count);
}

void Allowance::pass_on(const std::string& from, const std::string& to) {
  for (auto entry = most_.lower_bound({from, nullptr});
       entry != most_.end() && entry->first.first == from; ++entry) {
    most_[{to, entry->first.second}] = entry->second;
  }
}

std::set<Breach> Allowance::exceeded(std::span<const Fault> faults,
                                     const FaultFilter& filter) const {
  std::set<Breach> beyond;
  for (const auto& [breach, count] : tally_errors(faults, filter)) {
    const auto allowed = most_.find(breach);
    if (allowed == most_.end() || count > allowed->second) beyond.insert(breach);
  }
  return beyond;
}

}  // namespace octavo::repair
