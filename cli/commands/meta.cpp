#include "commands/commands.hpp"
#include "octavo/metadata_edit.hpp"
#include "support/book_options.hpp"
#include "support/metadata_options.hpp"
#include "support/output_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct MetaArguments {
  BookOptions book;
  MetadataEdit edit;
  Destination destination;
};

void take_prefix(const std::string& text, MetadataEdit& edit) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos)
    throw Error(ErrorCode::invalid_argument, "--prefix takes PREFIX=URL");
  edit.prefixes[text.substr(0, equals)] = text.substr(equals + 1);
}

Exit run_meta(const MetaArguments& arguments) {
  const WriteResult result = edit_metadata(arguments.book.path, arguments.edit,
                                           arguments.destination, arguments.book.options);
  print_warnings(result);
  if (!result.changed) complain("nothing was changed");
  return Exit::yes;
}

}  // namespace

void define_meta(Command& command) {
  MetaArguments& arguments = command.runs(run_meta);
  MetadataEdit& edit = arguments.edit;
  add_book_options(command, arguments.book);
  add_output_options(command, arguments.destination);
  add_metadata_options(command, edit.set);
  add_statement_option(command, "--add NAME=VALUE", edit.add, "Add to what the book has");
  add_statement_option(command, "--remove NAME[=VALUE]", edit.remove,
                       "Remove one value, or all of that name");
  command.each(
      "--cover IMAGE", [&](const std::string& path) { edit.cover = path; },
      "A JPEG, PNG, GIF, WebP or SVG file");
  command.each(
      "--prefix PREFIX=URL", [&](const std::string& text) { take_prefix(text, edit); },
      "Declare the vocabulary of a property");
  command.footer(
      "A flag replaces all values of its name, but for --title, --identifier and --date, which\n"
      "replace the main one. `octavo info` shows the metadata.");
}

}  // namespace octavo::cli
