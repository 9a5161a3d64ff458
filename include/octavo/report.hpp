#pragma once

#include <string>

#include "octavo/check.hpp"

namespace octavo {

/// The result as one line of JSON, as `octavo check --format json` prints it.
OCTAVO_API std::string to_json(const CheckResult& result);

}  // namespace octavo
