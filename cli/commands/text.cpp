#include "octavo/text.hpp"

#include <optional>

#include "commands/commands.hpp"
#include "support/book_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct TextArguments {
  BookOptions book;
  std::optional<std::string> path;
  TextOptions options;
};

Exit run_text(const TextArguments& arguments) {
  const Publication book = arguments.book.open();
  if (arguments.path) {
    write_text(plain_text(book, *arguments.path, arguments.options));
  } else {
    std::string_view between;
    for_each_text(book, arguments.options,
                  [&between](const SpineItem& /*item*/, std::string_view text) {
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
  command.flag("--keep-hidden", arguments.options.keep_hidden,
               "Keep what an attribute or a style hides");
}

}  // namespace octavo::cli
