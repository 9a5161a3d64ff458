#pragma once

#include <span>

#include "repair/mending.hpp"

namespace octavo::repair {

/// A book, and what has been done to it.
struct Progress {
  Draft draft;
  ChangeList changes;
};

/// Makes the repairs, the first with work first, until none has any. No file ends with more errors
/// of any rule than it had, apart from those that could not be seen before.
Progress mend(const Progress& start, std::span<const Repair* const> repairs,
              const FixOptions& options);

}  // namespace octavo::repair
