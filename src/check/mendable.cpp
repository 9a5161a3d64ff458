#include "check/mendable.hpp"

namespace octavo::checker {

bool is_mendable(const Rule& /*rule*/) { return false; }

}  // namespace octavo::checker
