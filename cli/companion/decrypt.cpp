#include "companion/commands.hpp"
#include "companion/key_files.hpp"
#include "support/output_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

Exit run_decrypt(const CipherArguments& arguments) {
  const WriteResult result =
      decrypt(arguments.book, arguments.key, arguments.destination, arguments.limits);
  print_warnings(result);
  if (!result.changed) complain(arguments.book + " is not encrypted");
  return Exit::yes;
}

}  // namespace

void define_decrypt(Command& command) { add_cipher_options(command, command.runs(run_decrypt)); }

}  // namespace octavo::cli
