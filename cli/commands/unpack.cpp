#include "commands/commands.hpp"
#include "octavo/pack.hpp"
#include "support/limit_option.hpp"
#include "support/output_options.hpp"

namespace octavo::cli {
namespace {

struct UnpackArguments {
  std::string book;
  Destination destination;
  UnpackOptions options;
};

Exit run_unpack(const UnpackArguments& arguments) {
  UnpackOptions options = arguments.options;
  options.force = arguments.destination.force;
  print_warnings(unpack(arguments.book, arguments.destination.output, options));
  return Exit::yes;
}

}  // namespace

void define_unpack(Command& command) {
  UnpackArguments& arguments = command.runs(run_unpack);
  command.option("BOOK", arguments.book, "An EPUB file").required();
  add_new_output_options(command, arguments.destination, "FOLDER");
  command.flag("--deobfuscate-fonts", arguments.options.deobfuscate_fonts,
               "Undo the obfuscation of fonts");
  add_limit_option(command, arguments.options.limits);
}

}  // namespace octavo::cli
