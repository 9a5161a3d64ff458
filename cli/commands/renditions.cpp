#include "commands/commands.hpp"

namespace octavo::cli {

void define_renditions(Command& /*command*/) {}

}  // namespace octavo::cli
