#include "companion/commands.hpp"

namespace octavo::cli {

void define_encrypt(Command& /*command*/) {}

}  // namespace octavo::cli
