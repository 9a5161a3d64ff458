#include "octavo/search.hpp"

#include <string>
#include <vector>

#include "base/strings.hpp"
#include "commands/commands.hpp"
#include "support/book_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct SearchArguments {
  BookOptions book;
  std::vector<std::string> words;
  unsigned most = static_cast<unsigned>(SearchOptions().limit);
  std::string format;
};

Exit run_search(const SearchArguments& arguments) {
  const Publication book = arguments.book.open();
  const SearchResults results = search(book, join(arguments.words, " "), {.limit = arguments.most});
  if (arguments.format == "json") {
    write_out(to_json(results) + '\n');
  } else {
    for (const SearchMatch& match : results.matches) {
      print_line("{}  {}[{}]{}", match.cfi.str(), match.before, match.text, match.after);
    }
  }
  if (!results.complete) {
    complain(fmt::format("there are more than {} matches: raise --max-count to see them",
                         arguments.most));
  }
  note_recoveries(book);
  return results.matches.empty() && results.complete ? Exit::no : Exit::yes;
}

}  // namespace

void define_search(Command& command) {
  SearchArguments& arguments = command.runs(run_search);
  add_book_options(command, arguments.book);
  command.option("WORDS", arguments.words, "A word or a phrase; case and accents do not count")
      .required();
  command.option("--max-count N", arguments.most,
                 fmt::format("Stop after so many matches (default: {})", arguments.most));
  command.option("--format FORMAT", arguments.format, "How to print them")
      .choices({"text", "json"});
}

}  // namespace octavo::cli
