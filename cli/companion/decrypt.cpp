#include "companion/commands.hpp"

namespace octavo::cli {

void define_decrypt(Command& /*command*/) {}

}  // namespace octavo::cli
