#include "companion/commands.hpp"
#include "companion/key_files.hpp"
#include "support/limit_option.hpp"
#include "support/output_options.hpp"

namespace octavo::cli {
namespace {

struct SignArguments {
  std::string book;
  Signer signer;
  Destination destination;
  Limits limits;
};

std::string first_line_of(const std::string& text) {
  return text.substr(0, text.find_first_of("\r\n"));
}

Exit run_sign(const SignArguments& arguments) {
  print_warnings(sign(arguments.book, arguments.signer, arguments.destination, arguments.limits));
  return Exit::yes;
}

}  // namespace

void define_sign(Command& command) {
  SignArguments& arguments = command.runs(run_sign);
  Signer& signer = arguments.signer;
  command.option("BOOK", arguments.book, "An EPUB file or an unpacked folder").required();
  command
      .each(
          "--key FILE", [&](const std::string& path) { signer.private_key = read_key_file(path); },
          "A private RSA or EC key, in PEM form")
      .required();
  command.each(
      "--cert FILE",
      [&](const std::string& path) { signer.certificates += read_key_file(path) + '\n'; },
      "Repeatable: the key's certificate, and those of its chain");
  command.each(
      "--password-file FILE",
      [&](const std::string& path) { signer.password = first_line_of(read_key_file(path)); },
      "Its first line opens the key");
  add_output_options(command, arguments.destination);
  add_limit_option(command, arguments.limits);
}

}  // namespace octavo::cli
