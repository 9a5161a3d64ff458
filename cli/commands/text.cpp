#include "commands/commands.hpp"

namespace octavo::cli {

void define_text(Command& /*command*/) {}

}  // namespace octavo::cli
