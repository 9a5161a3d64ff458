#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "commands/check_inputs.hpp"
#include "commands/commands.hpp"
#include "octavo/audit.hpp"
#include "octavo/names.hpp"
#include "octavo/publication_json.hpp"
#include "support/book_options.hpp"
#include "support/limit_option.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct InfoArguments {
  std::vector<std::string> books;
  std::optional<std::string> list;
  bool recursive = false;
  OpenOptions options;
  unsigned jobs = 0;
  bool json = false;
};

void print_fact(std::string_view name, std::string_view value) {
  if (!value.empty()) print_line("{:<12}{}", name, value);
}

std::string with_detail(const std::string& value, const std::string& detail) {
  return detail.empty() ? value : fmt::format("{} ({})", value, detail);
}

void print_people(std::string_view name, const std::vector<Contributor>& people) {
  for (const Contributor& person : people) {
    print_fact(name, with_detail(person.name.value, fmt::to_string(fmt::join(person.roles, ", "))));
  }
}

void print_metadata(const Metadata& metadata) {
  for (const Title& title : metadata.titles) {
    print_fact("Title", with_detail(title.value, title.type == "main" ? "" : title.type));
  }
  print_people("Creator", metadata.creators);
  print_people("Contributor", metadata.contributors);
  for (const Series& series : metadata.series) {
    print_fact("Series", with_detail(series.name.value, series.position));
  }
  for (const Label& publisher : metadata.publishers) print_fact("Publisher", publisher.value);
  for (const Subject& subject : metadata.subjects) print_fact("Subject", subject.name.value);
  print_fact("Language", fmt::to_string(fmt::join(metadata.languages, ", ")));
  print_fact("Identifier", metadata.identifier);
  print_fact("Published", metadata.published);
  print_fact("Modified", metadata.modified);
}

void print_contents(const std::vector<NavEntry>& entries, std::size_t depth) {
  for (const NavEntry& entry : entries) {
    print_line("{:{}}{}", "", 2 * depth,
               with_detail(entry.label, entry.target ? entry.target->path : ""));
    print_contents(entry.children, depth + 1);
  }
}

void print_summary(const Publication& book) {
  print_metadata(book.metadata());
  print_fact("Format", fmt::format("EPUB {}, {}, {}", book.version_text(),
                                   to_string(book.presentation().layout),
                                   to_string(book.page_progression())));
  if (const auto scheme = book.protection()) {
    const bool is_drm = *scheme != plain_xml_encryption;
    print_fact(
        is_drm ? "DRM" : "Encryption",
        with_detail("protected", is_drm ? *scheme : *scheme + ": `octavo decrypt` needs the key"));
  }
  if (book.package_paths().size() > 1) {
    for (const std::string& path : book.package_paths()) {
      print_fact("Rendition", with_detail(path, path == book.package_path() ? "shown here" : ""));
    }
  }
  if (const Resource* cover = book.cover()) print_fact("Cover", cover->path);
  print_fact("Spine",
             fmt::format("{} of {} resources", book.spine().size(), book.resources().size()));
  print_line("Accessibility, as the book's metadata claims it");
  for (const auto& [heading, lines] : accessibility_statement(book)) {
    print_line("  {}", heading);
    for (const std::string& line : lines) print_line("    {}", line);
  }
  print_line("Contents");
  print_contents(book.navigation().toc, 1);
}

Exit describe_one(const InfoArguments& arguments) {
  const Publication book = Publication::open(arguments.books.front(), arguments.options);
  if (arguments.json) {
    write_out(info_json(book) + '\n');
  } else {
    print_summary(book);
    note_recoveries(book);
  }
  return Exit::yes;
}

void print_among_many(const std::string& input, const Publication& book) {
  print_fact("Book", input);
  print_summary(book);
  print_line("");
  flush_out();
  for (const Recovery& recovery : book.recoveries()) {
    complain(fmt::format("{}: recovered: {}{}{}", input, recovery.path,
                         recovery.path.empty() ? "" : ": ", recovery.message));
  }
}

Exit describe_many(const InfoArguments& arguments) {
  CheckInputs inputs(arguments.books, arguments.list, arguments.recursive);
  std::optional<Exit> worst;
  const auto describe = [&](const std::string& input, const OpenOutcome& outcome) {
    const auto* book = std::get_if<Publication>(&outcome);
    worst = std::max(worst.value_or(Exit::yes), book != nullptr ? Exit::yes : Exit::unusable);
    if (book == nullptr) {
      if (arguments.json) write_out(info_json(std::get<Unchecked>(outcome)) + '\n');
      complain_about(std::get<Unchecked>(outcome));
    } else if (arguments.json) {
      write_out(info_json(*book, input) + '\n');
    } else {
      print_among_many(input, *book);
    }
    flush_out();
  };
  open_each([&] { return inputs.next(); }, arguments.options, arguments.jobs, describe);
  if (!worst) throw Error(ErrorCode::not_found, "found no book to describe");
  return *worst;
}

Exit run_info(const InfoArguments& arguments) {
  if (arguments.books.empty() && !arguments.list) {
    throw Error(ErrorCode::invalid_argument, "name a book (see `octavo info --help`)");
  }
  const bool is_batch = arguments.books.size() > 1 || arguments.list || arguments.recursive;
  return is_batch ? describe_many(arguments) : describe_one(arguments);
}

}  // namespace

void define_info(Command& command) {
  InfoArguments& arguments = command.runs(run_info);
  command.option("BOOK", arguments.books, "EPUB files or unpacked folders");
  command.flag("-r,--recursive", arguments.recursive,
               "Look for books in folders that are not books");
  command.option("--files-from FILE", arguments.list,
                 "Read more inputs, one a line; - is standard input");
  command.option("--rendition PACKAGE_PATH", arguments.options.rendition,
                 "The rendition to read, if not the default one");
  command.option("-j,--jobs N", arguments.jobs, "Threads (default: one for each core)");
  add_limit_option(command, arguments.options.limits);
  command.choice("--format", arguments.json, {{"text", false}, {"json", true}},
                 "A summary (the default), or the whole model");
}

}  // namespace octavo::cli
