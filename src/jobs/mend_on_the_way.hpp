#pragma once

#include <string>
#include <vector>

#include "edit/draft.hpp"
#include "octavo/fix.hpp"

namespace octavo::jobs {

/// Repairs a draft as a step of another job, under the draft's own limits. Each change becomes a
/// warning, as nobody asked for it.
void mend_on_the_way(edit::Draft& draft, FixOptions options, std::vector<std::string>& warnings);

}  // namespace octavo::jobs
