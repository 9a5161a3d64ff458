#include "octavo/upgrade.hpp"

#include "commands/commands.hpp"
#include "support/limit_option.hpp"
#include "support/output_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct UpgradeArguments {
  std::string book;
  Destination destination;
  Limits limits;
};

Exit run_upgrade(const UpgradeArguments& arguments) {
  const WriteResult result = upgrade(arguments.book, arguments.destination, arguments.limits);
  print_warnings(result);
  if (!result.changed) complain(arguments.book + " is EPUB 3 already");
  return Exit::yes;
}

}  // namespace

void define_upgrade(Command& command) {
  UpgradeArguments& arguments = command.runs(run_upgrade);
  command.option("BOOK", arguments.book, "An EPUB file or an unpacked folder").required();
  add_output_options(command, arguments.destination);
  add_limit_option(command, arguments.limits);
}

}  // namespace octavo::cli
