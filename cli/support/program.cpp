#include "support/program.hpp"

#include <algorithm>
#include <array>
#include <exception>
#include <new>

#include "platform/signals.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {

std::span<const CommandEntry> command_list() {
  static constexpr auto list = std::to_array<CommandEntry>({
      {"check", "Check books against the EPUB specifications"},
      {"audit", "Find what keeps readers with disabilities from books"},
      {"explain", "Say what a rule means and what to do about it"},
      {"epubcheck", "Check with EPUBCheck's own flags and reports"},
      {"info", "Show a book's metadata, spine and table of contents"},
      {"manifest", "Print a book's Readium Web Publication Manifest"},
      {"text", "Print a book's text in reading order"},
      {"search", "Find words in a book, and print their CFIs"},
      {"cat", "Print one file of a book"},
      {"cover", "Save a book's cover image"},
      {"cfi", "Resolve and create canonical fragment identifiers"},
      {"renditions", "List, select, map, merge and extract renditions"},
      {"pack", "Make an EPUB file from a folder"},
      {"unpack", "Make a folder from an EPUB file"},
      {"meta", "Change a book's metadata"},
      {"fix", "Mend the faults that have one safe repair"},
      {"upgrade", "Turn EPUB 2 into EPUB 3.3"},
      {"sign", "Sign the files of a book"},
      {"verify", "Verify the signatures of a book"},
      {"encrypt", "Encrypt a book with a key of your own"},
      {"decrypt", "Decrypt such a book"},
      {"serve", "Read a book in the browser, beside its findings"},
  });
  return list;
}

std::optional<Exit> run_command(std::span<const Definition> definitions,
                                std::span<char*> arguments) {
  const std::string_view name = arguments.empty() ? "" : arguments[0];
  const auto definition = std::ranges::find(definitions, name, &Definition::name);
  if (definition == definitions.end()) return std::nullopt;
  const auto entry = std::ranges::find(command_list(), name, &CommandEntry::name);
  return parse_and_run(name, entry->summary, definition->define, arguments.subspan(1));
}

int guarded(const std::function<Exit()>& body) {
  platform::survive_file_size_limit();
  try {
    const Exit status = body();
    flush_out();
    return static_cast<int>(status);
  } catch (const std::bad_alloc&) {
    complain("out of memory");
  } catch (const std::exception& error) {
    complain(error.what());
  }
  return static_cast<int>(Exit::unusable);
}

}  // namespace octavo::cli
