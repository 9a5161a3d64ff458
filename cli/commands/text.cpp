#include "octavo/text.hpp"

#include <algorithm>
#include <optional>

#include "commands/commands.hpp"
#include "support/book_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct TextArguments {
  BookOptions book;
  std::optional<std::string> path;
};

/// A pipeline gets the text whole; a terminal, without what would reorder its lines.
void write_text(std::string_view text) {
  if (!is_terminal(stdout)) return write_out(text);
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    print_line("{}", line);
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
}

Exit run_text(const TextArguments& arguments) {
  const Publication book = arguments.book.open();
  if (arguments.path) {
    write_text(plain_text(book, *arguments.path));
  } else {
    std::string_view between;
    for_each_text(book, [&between](const SpineItem& /*item*/, std::string_view text) {
      if (text.empty()) return;
      write_text(between);
      write_text(text);
      between = "\n";
    });
  }
  note_recoveries(book);
  return Exit::yes;
}

}  // namespace

void define_text(Command& command) {
  TextArguments& arguments = command.runs(run_text);
  add_book_options(command, arguments.book);
  command.option("PATH", arguments.path, "One document, instead of the whole spine");
}

}  // namespace octavo::cli
