#include <array>
#include <string>

#include "commands/commands.hpp"
#include "support/book_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct CatArguments {
  BookOptions book;
  std::string path;
};

Exit run_cat(const CatArguments& arguments) {
  const Publication book = arguments.book.open();
  const auto stream = book.stream(arguments.path);
  std::array<char, 65536> block;
  std::string pending;
  while (const std::size_t count = stream->read(block)) {
    pending.append(block.data(), count);
    // Whole lines where there are any, as a block may end inside a character.
    const std::size_t line_end = pending.rfind('\n');
    const std::size_t whole = line_end == std::string::npos ? pending.size() : line_end + 1;
    write_text({pending.data(), whole});
    pending.erase(0, whole);
  }
  write_text(pending);
  note_recoveries(book);
  return Exit::yes;
}

}  // namespace

void define_cat(Command& command) {
  CatArguments& arguments = command.runs(run_cat);
  add_book_options(command, arguments.book);
  command.option("PATH", arguments.path, "A file's name from the root of the book").required();
}

}  // namespace octavo::cli
