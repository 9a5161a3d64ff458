#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <span>
#include <string>
#include <utility>

#include "repair/repair.hpp"

namespace octavo::repair {

/// A file, and a rule that it breaks. Faults move as a file is edited, so they are only counted.
using Breach = std::pair<std::string, const Rule*>;
using Tally = std::map<Breach, std::size_t>;
using FaultFilter = std::function<bool(const Fault&)>;

Tally tally(std::span<const Fault> faults, const FaultFilter& counts);

/// How many errors of each rule each file may have without any being new.
class Allowance {
 public:
  /// Raises it as far as those errors need that pass the filter.
  void admit(std::span<const Fault> faults, const FaultFilter& filter);
  /// The file at `to` may have what the one at `from` may.
  void pass_on(const std::string& from, const std::string& to);
  /// Where the errors that pass the filter are too many.
  [[nodiscard]] std::set<Breach> exceeded(std::span<const Fault> faults,
                                          const FaultFilter& filter) const;

 private:
  Tally most_;
};

}  // namespace octavo::repair
