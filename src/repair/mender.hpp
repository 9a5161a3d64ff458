#pragma once

#include "repair/mending.hpp"

namespace octavo::repair {

/// A book, and what has been done to it.
struct Progress {
  Draft draft;
  ChangeList changes;
};

/// Makes the repairs that the options ask for, until none has work. No file ends with more errors
/// of any rule than it had, apart from those that could not be seen before.
Progress mend(const Progress& start, const FixOptions& options);

}  // namespace octavo::repair
