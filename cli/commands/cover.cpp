#include "commands/commands.hpp"

namespace octavo::cli {

void define_cover(Command& /*command*/) {}

}  // namespace octavo::cli
