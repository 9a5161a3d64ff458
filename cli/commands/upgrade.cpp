#include "commands/commands.hpp"

namespace octavo::cli {

void define_upgrade(Command& /*command*/) {}

}  // namespace octavo::cli
