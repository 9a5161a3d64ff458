#include "octavo/cfi.hpp"

#include "commands/commands.hpp"
#include "support/book_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct CfiArguments {
  BookOptions book;
  std::string location;
  std::string format;

  [[nodiscard]] ResolvedLocation resolve() const {
    const Publication publication = book.open();
    ResolvedLocation resolved = resolve_location(publication, location);
    note_recoveries(publication);
    return resolved;
  }
};

Exit run_cfi_resolve(const CfiArguments& arguments) {
  const ResolvedLocation resolved = arguments.resolve();
  if (arguments.format == "json") {
    write_out(to_json(resolved) + '\n');
    return Exit::yes;
  }
  print_line("path:   {}", resolved.start.path);
  print_line("cfi:    {}{}", resolved.cfi.str(), resolved.corrected ? " (corrected)" : "");
  print_line("before: {}", resolved.before);
  print_line("after:  {}", resolved.after);
  if (resolved.end) print_line("range:  {}", resolved.text);
  return Exit::yes;
}

Exit run_cfi_create(const CfiArguments& arguments) {
  if (arguments.format == "json") return run_cfi_resolve(arguments);
  print_line("{}", arguments.resolve().cfi.str());
  return Exit::yes;
}

void define_cfi_action(Command command, Exit (*run)(const CfiArguments&), std::string_view name,
                       const std::string& help) {
  CfiArguments& arguments = command.runs(run);
  add_book_options(command, arguments.book);
  command.option(name, arguments.location, help).required();
  command.option("--format FORMAT", arguments.format, "How to print it").choices({"text", "json"});
}

}  // namespace

void define_cfi(Command& command) {
  define_cfi_action(command.subcommand("resolve", "Show where a CFI leads"), run_cfi_resolve, "CFI",
                    "Such as 'epubcfi(/6/4!/4/2/1:10)'");
  define_cfi_action(command.subcommand("create", "Print the CFI of a location"), run_cfi_create,
                    "LOCATION", "A path, a path with #fragment, or a CFI to bring up to date");
}

}  // namespace octavo::cli
