#include "support/book_options.hpp"

#include <fmt/core.h>

#include "support/limit_option.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {

void add_book_argument(Command& command, BookOptions& book) {
  command.option("BOOK", book.path, "An EPUB file or an unpacked folder").required();
  add_limit_option(command, book.options.limits);
}

void add_book_options(Command& command, BookOptions& book) {
  add_book_argument(command, book);
  command.option("--rendition PACKAGE_PATH", book.options.rendition,
                 "The rendition to read, if not the default one");
}

void note_recoveries(const Publication& book) {
  for (const Recovery& recovery : book.recoveries()) {
    const std::string place = recovery.path.empty() ? "" : recovery.path + ": ";
    complain(fmt::format("recovered: {}{}", place, recovery.message));
  }
}

}  // namespace octavo::cli
