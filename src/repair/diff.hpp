#pragma once

#include <string>
#include <string_view>

#include "edit/draft.hpp"

namespace octavo::repair {

/// The hunks of a unified diff. Time is linear, so after a long change it may not be the shortest.
std::string diff_hunks(std::string_view before, std::string_view after);

/// A unified diff of every file that the draft adds, changes or removes, as UTF-8.
std::string diff_against_origin(const edit::Draft& draft);

}  // namespace octavo::repair
