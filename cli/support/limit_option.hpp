#pragma once

#include "octavo/limits.hpp"
#include "support/command.hpp"

namespace octavo::cli {

/// --limit NAME=VALUE
void add_limit_option(Command& command, Limits& limits);

}  // namespace octavo::cli
