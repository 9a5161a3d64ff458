#include "companion/commands.hpp"

namespace octavo::cli {

void define_serve(Command& /*command*/) {}

}  // namespace octavo::cli
