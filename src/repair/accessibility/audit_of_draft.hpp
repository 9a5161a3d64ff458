#pragma once

#include <string>
#include <vector>

#include "edit/draft.hpp"
#include "repair/repair.hpp"

namespace octavo::repair {

/// The audit's faults, as warnings; none unless the options choose a repair that answers them.
std::vector<Fault> audit_draft(const edit::Draft& draft, const FixOptions& options);

/// What the audit asks for that no repair may make up, each with the way to supply it.
std::vector<std::string> left_to_a_person(const edit::Draft& draft, const FixOptions& options);

}  // namespace octavo::repair
