#include "commands/commands.hpp"

namespace octavo::cli {

void define_cfi(Command& /*command*/) {}

}  // namespace octavo::cli
