#include "companion/commands.hpp"

namespace octavo::cli {

void define_sign(Command& /*command*/) {}

}  // namespace octavo::cli
