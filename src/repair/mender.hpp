#pragma once

#include <vector>

#include "check/check.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {

/// A book, what has been done to it, and its faults as it stands.
struct Progress {
  Draft draft;
  ChangeList changes;
  std::vector<Fault> faults;
};

/// What `fix` goes by: the check that the options call for.
checker::Inspection inspect_draft(const Draft& draft, const FixOptions& options);

/// Makes the repairs that the options ask for, until none has work. No file ends with more errors
/// of any rule than it had, apart from those that could not be seen before.
Progress mend(const Progress& start, const FixOptions& options);

}  // namespace octavo::repair
