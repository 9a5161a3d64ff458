#include "commands/commands.hpp"

namespace octavo::cli {

void define_unpack(Command& /*command*/) {}

}  // namespace octavo::cli
