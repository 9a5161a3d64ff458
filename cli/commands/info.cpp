#include "commands/commands.hpp"

namespace octavo::cli {

void define_info(Command& /*command*/) {}

}  // namespace octavo::cli
