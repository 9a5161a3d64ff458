#include "commands/commands.hpp"

namespace octavo::cli {

void define_manifest(Command& /*command*/) {}

}  // namespace octavo::cli
