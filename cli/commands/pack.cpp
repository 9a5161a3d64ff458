#include "commands/commands.hpp"

namespace octavo::cli {

void define_pack(Command& /*command*/) {}

}  // namespace octavo::cli
