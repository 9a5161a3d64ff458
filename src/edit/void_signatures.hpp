#pragma once

#include <string>
#include <vector>

#include "edit/draft.hpp"

namespace octavo::edit {

/// Adds a warning if the draft changes a file that a signature covers, other than back to what was
/// signed, as decrypting does.
void warn_of_void_signatures(const Draft& draft, std::vector<std::string>& warnings);

}  // namespace octavo::edit
