#include "octavo/renditions.hpp"

#include <charconv>

#include "commands/commands.hpp"
#include "octavo/merge.hpp"
#include "support/book_options.hpp"
#include "support/limit_option.hpp"
#include "support/output_options.hpp"
#include "support/preference_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct RenditionArguments {
  BookOptions book;
  std::string format;
  Preferences preferences;
  bool explain = false;
  std::string location;
  std::string from;
  std::string to;
};

void print_rendition_field(std::string_view name, std::string_view value) {
  if (!value.empty()) print_line("  {:<13} {}", name, value);
}

void print_renditions(const RenditionList& list) {
  for (const RenditionInfo& rendition : list.renditions) {
    const bool is_default = &rendition == &list.renditions.front();
    print_line("{}{}", rendition.package_path, is_default ? " (default)" : "");
    print_rendition_field("label", rendition.attributes.label);
    print_rendition_field("label in", rendition.attributes.label_language);
    print_rendition_field("language", rendition.attributes.language);
    print_rendition_field("layout", rendition.attributes.layout);
    print_rendition_field("media", rendition.attributes.media);
    print_rendition_field("access mode", rendition.attributes.access_mode);
  }
  if (!list.metadata && !list.mapping_path) return;
  print_line("All renditions");
  print_rendition_field("mapping", list.mapping_path.value_or(""));
  if (!list.metadata) return;
  print_rendition_field("release", list.metadata->release_identifier);
  for (const auto& [name, value] : list.metadata->entries) print_rendition_field(name, value);
}

template <typename Result>
Exit report_on_renditions(const RenditionArguments& arguments, const Publication& book,
                          const Result& result, void (*print)(const Result&)) {
  if (arguments.format == "json") {
    write_out(to_json(result) + '\n');
  } else {
    print(result);
  }
  note_recoveries(book);
  return Exit::yes;
}

Exit run_renditions_list(const RenditionArguments& arguments) {
  const Publication book = arguments.book.open();
  return report_on_renditions(arguments, book, list_renditions(book), print_renditions);
}

void print_selection(const Selection& selection) { print_line("{}", selection.package_path); }

Selection select_and_warn(const Publication& book, const Preferences& preferences) {
  Selection selection = select_rendition(book, preferences);
  for (const std::string& warning : selection.warnings) complain("warning: " + warning);
  return selection;
}

Exit run_renditions_select(const RenditionArguments& arguments) {
  const Publication book = arguments.book.open();
  const Selection selection = select_and_warn(book, arguments.preferences);
  if (arguments.explain) {
    for (const auto& [path, reason] : selection.steps)
      complain(fmt::format("{}: {}", path, reason));
  }
  return report_on_renditions(arguments, book, selection, print_selection);
}

void print_mapped_location(const MappedLocation& mapped) {
  const bool is_estimate = mapped.method == MappedLocation::Method::estimate;
  print_line("path:   {}", mapped.place.path);
  if (mapped.cfi) print_line("cfi:    {}", mapped.cfi->str());
  print_line("method: {}",
             is_estimate ? "estimate, from the progress through the book" : "mapping");
}

Exit run_renditions_map(const RenditionArguments& arguments) {
  const Publication book = arguments.book.open();
  const MappedLocation mapped =
      RenditionMap(book).map(arguments.location, arguments.from, arguments.to);
  return report_on_renditions(arguments, book, mapped, print_mapped_location);
}

RenditionArguments& reads_renditions(Command& command, Exit (*run)(const RenditionArguments&)) {
  RenditionArguments& arguments = command.runs(run);
  add_book_options(command, arguments.book);
  command.option("--format FORMAT", arguments.format, "How to print it").choices({"text", "json"});
  return arguments;
}

void define_renditions_select(Command command) {
  RenditionArguments& arguments = reads_renditions(command, run_renditions_select);
  add_preference_options(command, arguments.preferences);
  command.flag("--explain", arguments.explain,
               "Tell standard error why each was taken or passed over");
}

void define_renditions_map(Command command) {
  RenditionArguments& arguments = reads_renditions(command, run_renditions_map);
  command.option("LOCATION", arguments.location, "A path, a path with #fragment, or a CFI")
      .required();
  command.option("--from PACKAGE_PATH", arguments.from, "The rendition that it is in").required();
  command.option("--to PACKAGE_PATH", arguments.to, "The rendition to find it in").required();
}

struct MergeArguments {
  std::vector<std::string> books;
  Destination destination;
  MergeOptions options;
};

RenditionSetting parse_rendition_setting(const std::string& text) {
  RenditionSetting setting;
  const auto [rest, error] =
      std::from_chars(text.data(), text.data() + text.size(), setting.rendition);
  const std::size_t equals = text.find('=');
  if (error != std::errc() || *rest != ':' || equals == std::string::npos) {
    throw Error(ErrorCode::invalid_argument,
                fmt::format("--set takes N:NAME=VALUE, not \"{}\"", text));
  }
  setting.name.assign(rest + 1, text.data() + equals);
  setting.value = text.substr(equals + 1);
  return setting;
}

Exit run_renditions_merge(const MergeArguments& arguments) {
  print_warnings(merge_renditions({arguments.books.begin(), arguments.books.end()},
                                  arguments.destination, arguments.options));
  return Exit::yes;
}

void define_renditions_merge(Command command) {
  MergeArguments& arguments = command.runs(run_renditions_merge);
  command.option("BOOK", arguments.books, "EPUB files or unpacked folders, the default first")
      .required();
  add_new_output_options(command, arguments.destination);
  command.each(
      "--set N:NAME=VALUE",
      [&arguments](const std::string& text) {
        arguments.options.settings.push_back(parse_rendition_setting(text));
      },
      "Set label, language, layout, media or accessMode of the Nth rendition; may be repeated");
  add_limit_option(command, arguments.options.limits);
}

struct ExtractArguments {
  BookOptions book;
  Preferences preferences;
  Destination destination;
};

Exit run_renditions_extract(const ExtractArguments& arguments) {
  const auto& [path, options] = arguments.book;
  const std::string package_path =
      options.rendition.empty()
          ? select_and_warn(arguments.book.open(), arguments.preferences).package_path
          : options.rendition;
  print_warnings(extract_rendition(path, package_path, arguments.destination, options.limits));
  return Exit::yes;
}

void define_renditions_extract(Command command) {
  ExtractArguments& arguments = command.runs(run_renditions_extract);
  add_book_argument(command, arguments.book);
  const Option named =
      command.option("--rendition PACKAGE_PATH", arguments.book.options.rendition,
                     "The rendition to take; or else the options below select one");
  for (Option& preference : add_preference_options(command, arguments.preferences))
    preference.excludes(named);
  add_new_output_options(command, arguments.destination);
}

}  // namespace

void define_renditions(Command& command) {
  Command list = command.subcommand("list", "Show the renditions and their attributes");
  reads_renditions(list, run_renditions_list);
  define_renditions_select(
      command.subcommand("select", "Choose the rendition that suits a reader"));
  define_renditions_map(command.subcommand("map", "Find a place of one rendition in another"));
  define_renditions_merge(
      command.subcommand("merge", "Make one book of several, as its renditions"));
  define_renditions_extract(command.subcommand("extract", "Make a book of one rendition"));
}

}  // namespace octavo::cli
