#include "commands/commands.hpp"

namespace octavo::cli {

void define_cat(Command& /*command*/) {}

}  // namespace octavo::cli
