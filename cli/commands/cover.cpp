#include <array>

#include "commands/commands.hpp"
#include "octavo/save_resource.hpp"
#include "platform/paths.hpp"
#include "support/book_options.hpp"
#include "support/output_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct CoverArguments {
  BookOptions book;
  Destination destination;
};

Exit run_cover(const CoverArguments& arguments) {
  if (platform::is_same_file(arguments.book.path, arguments.destination.output)) {
    throw Error(ErrorCode::invalid_argument, "the cover cannot be written over its own book");
  }
  const Publication book = arguments.book.open();
  const Resource* cover = book.cover();
  note_recoveries(book);
  if (cover == nullptr) {
    complain(arguments.book.path + " has no cover image");
    return Exit::no;
  }
  if (arguments.destination.output != "-") {
    save_resource(book, cover->path, arguments.destination);
  } else if (is_terminal(stdout)) {
    throw Error(ErrorCode::invalid_argument,
                "a terminal cannot show an image: redirect the output, or name a file");
  } else {
    const auto stream = book.stream(cover->path);
    std::array<char, 65536> block{};
    while (const std::size_t count = stream->read(block)) write_out({block.data(), count});
  }
  return Exit::yes;
}

}  // namespace

void define_cover(Command& command) {
  CoverArguments& arguments = command.runs(run_cover);
  add_book_options(command, arguments.book);
  add_new_output_options(command, arguments.destination);
  command.footer("`--output -` is standard output.");
}

}  // namespace octavo::cli
