#include "companion/commands.hpp"
#include "companion/key_files.hpp"
#include "support/output_options.hpp"

namespace octavo::cli {
namespace {

Exit run_encrypt(const CipherArguments& arguments) {
  print_warnings(encrypt(arguments.book, arguments.key, arguments.destination, arguments.limits));
  return Exit::yes;
}

}  // namespace

void define_encrypt(Command& command) {
  CipherArguments& arguments = command.runs(run_encrypt);
  add_cipher_options(command, arguments);
  command.option("--key-name NAME", arguments.key.name, "What encryption.xml calls the key");
  command.footer("Make a key with `openssl rand -hex 32 > book.key`. Without it the book is lost.");
}

}  // namespace octavo::cli
