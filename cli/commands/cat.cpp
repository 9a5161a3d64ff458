#include <array>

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
  while (const std::size_t count = stream->read(block)) write_out({block.data(), count});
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
