#pragma once

#include "octavo/rule.hpp"

namespace octavo::checker {

/// Whether `fix` has a repair for this kind of fault.
bool is_mendable(const Rule& rule);

}  // namespace octavo::checker
