#include "companion/commands.hpp"

namespace octavo::cli {

void define_verify(Command& /*command*/) {}

}  // namespace octavo::cli
