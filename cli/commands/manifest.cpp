#include "commands/commands.hpp"
#include "octavo/publication_json.hpp"
#include "support/book_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

Exit run_manifest(const BookOptions& arguments) {
  const Publication book = arguments.open();
  write_out(readium_manifest(book) + '\n');
  note_recoveries(book);
  return Exit::yes;
}

}  // namespace

void define_manifest(Command& command) { add_book_options(command, command.runs(run_manifest)); }

}  // namespace octavo::cli
