#include <algorithm>

#include "companion/commands.hpp"
#include "companion/key_files.hpp"
#include "support/limit_option.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct VerifyArguments {
  std::string book;
  std::vector<std::string> trusted;
  Limits limits;
};

void print_verdict(std::size_t number, const SignatureVerdict& verdict) {
  if (!verdict.fault.empty()) {
    print_line("signature {}: broken: {}", number, verdict.fault);
    return;
  }
  const bool trusted = !verdict.trusted_through.empty();
  const std::string why_not = verdict.unfit.empty() ? " (see --trust)" : ": " + verdict.unfit;
  print_line("signature {}: intact, {}", number, trusted ? "trusted" : "but NOT trusted" + why_not);
  if (!verdict.signer.empty())
    print_line("  {}: {}", trusted ? "signer" : "claims to be", verdict.signer);
  print_line("  key: {}", verdict.fingerprint);
  if (trusted) print_line("  trusted through: {}", verdict.trusted_through);
}

Exit run_verify(const VerifyArguments& arguments) {
  const Verification result = verify(arguments.book, arguments.trusted, arguments.limits);
  if (result.signatures.empty()) print_line("the book is not signed");
  for (std::size_t i = 0; i < result.signatures.size(); ++i)
    print_verdict(i + 1, result.signatures[i]);
  const auto is_trusted = [](const SignatureVerdict& verdict) {
    return !verdict.trusted_through.empty();
  };
  if (std::ranges::any_of(result.signatures, is_trusted)) {
    for (const std::string& path : result.uncovered)
      print_line("no trusted signature covers {}", path);
  }
  if (!result.hidden_data.empty()) {
    print_line("other programs may read other files than those signed: {}", result.hidden_data);
  }
  return result.verified() ? Exit::yes : Exit::no;
}

}  // namespace

void define_verify(Command& command) {
  VerifyArguments& arguments = command.runs(run_verify);
  command.option("BOOK", arguments.book, "An EPUB file or an unpacked folder").required();
  command.each(
      "--trust FILE",
      [&](const std::string& path) { arguments.trusted.push_back(read_key_file(path)); },
      "Repeatable: a certificate, of the signer or an authority, or a public key, in PEM form");
  add_limit_option(command, arguments.limits);
  command.footer(
      "The exit status is 0 only if no signature is broken and trusted ones cover every file.");
}

}  // namespace octavo::cli
