#include "commands/commands.hpp"

namespace octavo::cli {

void define_fix(Command& /*command*/) {}

}  // namespace octavo::cli
