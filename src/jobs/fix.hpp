#pragma once

#include "octavo/fix.hpp"

namespace octavo::jobs {

/// Throws Error for options that no book could be mended with.
void require_valid(const FixOptions& options);

}  // namespace octavo::jobs
