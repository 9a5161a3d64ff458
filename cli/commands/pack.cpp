#include "octavo/pack.hpp"

#include "base/scanning.hpp"
#include "commands/commands.hpp"
#include "octavo/report.hpp"
#include "support/limit_option.hpp"
#include "support/metadata_options.hpp"
#include "support/output_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct PackArguments {
  std::string folder;
  Destination destination;
  BookPlan plan;
  PackOptions options;
  bool no_check = false;
};

PageSize parse_page_size(std::string_view text) {
  const auto pixels = [](std::string_view digits) {
    const unsigned number = parse_integer<unsigned>(digits).value_or(0);
    if (number == 0) {
      throw Error(ErrorCode::invalid_argument,
                  "--fixed-layout takes a size in pixels, such as 1200x1600");
    }
    return static_cast<double>(number);
  };
  const std::size_t cross = text.find('x');
  return {pixels(text.substr(0, cross)),
          pixels(cross == std::string_view::npos ? "" : text.substr(cross + 1))};
}

bool asks_for_a_new_book(const BookPlan& plan) {
  return !plan.metadata.empty() || !plan.spine.empty() || !plan.cover.empty() ||
         plan.fixed_layout || plan.page_progression != Direction::automatic;
}

Exit run_pack(const PackArguments& arguments) {
  PackOptions options = arguments.options;
  options.check = !arguments.no_check;
  const PackResult result =
      asks_for_a_new_book(arguments.plan)
          ? build_from_folder(arguments.folder, arguments.plan, arguments.destination, options)
          : pack(arguments.folder, arguments.destination, options);
  print_warnings(result);
  if (!result.verdict) return Exit::yes;
  Report report({.colour = takes_colour(stdout)});
  write_out(report.add(*result.verdict));
  write_out(report.finish());
  return result.verdict->valid() ? Exit::yes : Exit::no;
}

}  // namespace

void define_pack(Command& command) {
  PackArguments& arguments = command.runs(run_pack);
  BookPlan& plan = arguments.plan;
  command.option("FOLDER", arguments.folder, "An unpacked book, or plain XHTML, CSS and images")
      .required();
  add_new_output_options(command, arguments.destination);
  command.flag("--obfuscate-fonts", arguments.options.obfuscate_fonts, "Obfuscate the fonts");
  command.flag("--no-check", arguments.no_check, "Do not check the book once it is written");
  command.option("--jobs N", arguments.options.jobs, "Threads; by default one for each core");
  add_limit_option(command, arguments.options.limits);

  add_metadata_options(command, plan.metadata);
  command.each(
      "--page PATH", [&](const std::string& path) { plan.spine.push_back({.path = path}); },
      "Repeatable: the reading order, if it is not that of the names");
  command.option("--cover PATH", plan.cover, "An image in the folder");
  command.each(
      "--fixed-layout WxH",
      [&](const std::string& size) { plan.fixed_layout = parse_page_size(size); },
      "The size of the pages, in pixels");
  command.choice("--page-progression", plan.page_progression,
                 {{"ltr", Direction::ltr}, {"rtl", Direction::rtl}}, "The way in which pages turn");
  command.footer(
      "The options from --title on are for a plain folder, which needs --title and --language.\n"
      "An invalid book is written all the same, and the exit status is 1.");
}

}  // namespace octavo::cli
