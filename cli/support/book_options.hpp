#pragma once

#include <string>

#include "octavo/publication.hpp"
#include "support/command.hpp"

namespace octavo::cli {

/// What a command that reads a book is told about it.
struct BookOptions {
  std::string path;
  OpenOptions options;

  [[nodiscard]] Publication open() const { return Publication::open(path, options); }
};

/// BOOK and --limit. Call it before adding other positional arguments.
void add_book_argument(Command& command, BookOptions& book);
/// The same, with --rendition.
void add_book_options(Command& command, BookOptions& book);

/// Tells standard error of the recoveries so far. Call it when the command has done its reading.
void note_recoveries(const Publication& book);

}  // namespace octavo::cli
