#include "octavo/fix.hpp"

#include <algorithm>

#include "commands/commands.hpp"
#include "octavo/report.hpp"
#include "support/limit_option.hpp"
#include "support/output_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct FixArguments {
  std::string book;
  Destination destination;
  FixOptions options;
};

void print_changes(const FixResult& result) {
  for (const auto& [path, description, count] : result.changes) {
    print_line("{}{}{}{}", path, path.empty() ? "" : ": ", description,
               count > 1 ? fmt::format(" ({} times)", count) : "");
  }
  if (result.changes.empty()) print_line("Nothing was changed.");
}

void print_diff(std::string_view diff) {
  if (!diff.empty()) write_out("\n");
  while (!diff.empty()) {
    const std::string_view line = diff.substr(0, diff.find('\n'));
    print_line("{}", line);
    diff.remove_prefix(std::min(diff.size(), line.size() + 1));
  }
}

Exit run_fix(const FixArguments& arguments) {
  FixResult result = fix(arguments.book, arguments.destination, arguments.options);
  print_changes(result);
  print_diff(result.diff);
  print_warnings(result);
  if (result.remaining.valid()) {
    print_line("The result is valid.");
    return Exit::yes;
  }
  std::erase_if(result.remaining.findings,
                [](const Finding& f) { return f.severity < Severity::error; });
  write_out("\nThese need a person:\n\n" +
            Report({.colour = takes_colour(stdout)}).add(result.remaining));
  return Exit::no;
}

}  // namespace

void define_fix(Command& command) {
  FixArguments& arguments = command.runs(run_fix);
  command.option("BOOK", arguments.book, "An EPUB file or an unpacked folder").required();
  command.flag("--dry-run", arguments.options.dry_run,
               "Show the changes as a diff, and write nothing");
  add_output_options(command, arguments.destination);
  add_limit_option(command, arguments.options.limits);
  command.footer(
      "Exit status: 0 the result is valid; 1 errors remain; 2 nothing could be written.");
}

}  // namespace octavo::cli
