#include "commands/commands.hpp"

namespace octavo::cli {

Exit run_epubcheck(std::span<char*> /*arguments*/) { return Exit::unusable; }

}  // namespace octavo::cli
