#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "support/command.hpp"

namespace octavo::cli {

struct CommandEntry {
  std::string_view name;
  std::string_view summary;
};

/// Every command, in the order of the help.
std::span<const CommandEntry> command_list();

/// A command that this program carries out itself.
struct Definition {
  std::string_view name;
  void (*define)(Command&);
};

/// Runs the command that `arguments` start with. No value if it is not among `definitions`.
std::optional<Exit> run_command(std::span<const Definition> definitions,
                                std::span<char*> arguments);

/// The exit status of `body`, or 2 with one line of reason if it throws.
int guarded(const std::function<Exit()>& body);

}  // namespace octavo::cli
