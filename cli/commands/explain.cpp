#include "commands/commands.hpp"

namespace octavo::cli {

void define_explain(Command& /*command*/) {}

}  // namespace octavo::cli
