#include "commands/commands.hpp"

namespace octavo::cli {

void define_meta(Command& /*command*/) {}

}  // namespace octavo::cli
