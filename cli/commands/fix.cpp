#include "octavo/fix.hpp"

#include <algorithm>
#include <filesystem>
#include <map>
#include <utility>

#include "base/strings.hpp"
#include "commands/check_inputs.hpp"
#include "commands/commands.hpp"
#include "commands/fix_report.hpp"
#include "octavo/report.hpp"
#include "platform/paths.hpp"
#include "support/limit_option.hpp"
#include "support/output_options.hpp"
#include "support/progress_bar.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct FixArguments {
  std::vector<std::string> books;
  std::optional<std::string> list;
  bool recursive = false;
  Destination destination;
  std::string output_folder;
  bool json = false;
  FixOptions options;
};

/// A book that was found inside one of the named folders keeps its path below that.
std::filesystem::path name_in_output_folder(const std::string& book,
                                            const FixArguments& arguments) {
  std::filesystem::path whole = platform::absolute_path(book).lexically_normal();
  if (!whole.has_filename()) whole = whole.parent_path();
  std::filesystem::path name = whole.filename();
  for (std::size_t i = 0; arguments.recursive && i < arguments.books.size(); ++i) {
    if (!book.starts_with(arguments.books[i])) continue;
    auto below =
        whole.lexically_relative(platform::absolute_path(arguments.books[i]).lexically_normal());
    if (below.empty() || below == "." || *below.begin() == "..") continue;
    name = std::move(below);
    break;
  }
  if (!equals_ignoring_case(name.extension().string(), ".epub")) name += ".epub";
  return name;
}

/// Gives each book a file of its own below --output-dir.
void assign_outputs(std::vector<FixTask>& tasks, const FixArguments& arguments) {
  std::map<std::filesystem::path, std::string_view> owners;
  for (FixTask& task : tasks) {
    std::filesystem::path& output = task.destination.output;
    output = arguments.output_folder / name_in_output_folder(task.input, arguments);
    if (const auto [owner, is_new] = owners.emplace(output, task.input); !is_new) {
      throw Error(ErrorCode::invalid_argument,
                  fmt::format("{} and {} would both be written to {}", owner->second, task.input,
                              output.string()));
    }
  }
  if (arguments.options.dry_run) return;
  for (const FixTask& task : tasks) platform::make_folder(task.destination.output.parent_path());
}

/// All books are found before any is written, so that no output is taken for an input.
std::vector<FixTask> tasks_of(const FixArguments& arguments) {
  std::vector<FixTask> tasks;
  CheckInputs inputs(arguments.books, arguments.list, arguments.recursive);
  while (auto book = inputs.next()) tasks.push_back({std::move(*book), arguments.destination});
  if (tasks.empty())
    throw Error(ErrorCode::not_found, "found no book to mend (see `octavo fix --help`)");
  const Destination& destination = arguments.destination;
  if (!arguments.output_folder.empty()) {
    if (destination.in_place || !destination.output.empty())
      throw Error(ErrorCode::invalid_argument, "--output-dir excludes --output and --in-place");
    assign_outputs(tasks, arguments);
  } else if (tasks.size() > 1 && !destination.in_place && !arguments.options.dry_run) {
    throw Error(ErrorCode::invalid_argument, "several books need --output-dir or --in-place");
  }
  return tasks;
}

Exit report_outcome(const FixOutcome& outcome, const FixArguments& arguments, bool is_batch) {
  if (arguments.json) write_out(fix_to_json(outcome) + '\n');
  const auto* result = std::get_if<FixResult>(&outcome);
  if (result == nullptr) {
    flush_out();
    complain_about(std::get<Unchecked>(outcome));
    return Exit::unusable;
  }
  if (!arguments.json) {
    if (is_batch) print_line("== {}", result->input);
    print_fix_result(*result, arguments.options.thorough);
    if (is_batch) write_out("\n");
  }
  flush_out();
  return result->remaining.valid() ? Exit::yes : Exit::no;
}

Exit run_fix(const FixArguments& arguments) {
  const std::vector<FixTask> tasks = tasks_of(arguments);
  const bool is_batch = tasks.size() > 1;
  ProgressBar progress(is_terminal(stderr) ? tasks.size() : 0);
  std::map<Exit, std::size_t> counts;
  auto next = tasks.begin();
  fix_each([&] { return next != tasks.end() ? std::optional(*next++) : std::nullopt; },
           arguments.options,
           [&](const FixOutcome& outcome) {
             progress.clear();
             ++counts[report_outcome(outcome, arguments, is_batch)];
             progress.advance();
           });
  progress.clear();
  const Exit worst = counts.rbegin()->first;
  if (is_batch && !arguments.json) {
    print_line("{} books: {} valid, {} still invalid, {} not written.", tasks.size(),
               counts[Exit::yes], counts[Exit::no], counts[Exit::unusable]);
  }
  return worst;
}

void define_repair_names(Command& command, std::string_view usage, std::vector<std::string>& names,
                         const std::string& help) {
  const auto take = [&names](const std::string& list) {
    for (const std::string_view name : split(list, ',')) names.emplace_back(name);
  };
  command.each(usage, take, help);
}

void define_repairs(Command& command, FixOptions& options) {
  command.flag("--thorough", options.thorough,
               "Give every error the least change that is valid; no word is lost");
  command.flag("--accessibility", options.accessibility,
               "Also mend those findings of `audit` that need no person");
  define_repair_names(command, "--select NAME", options.select,
                      "Make only these repairs (see `octavo explain --repairs`)");
  define_repair_names(command, "--ignore NAME", options.ignore, "Do not make these repairs");
  command.option("--title TEXT", options.title, "The title, if the book has none");
  command.option("--language TAG", options.language, "The language, if the book has none");
  command.flag("--touch", options.touch, "Set dcterms:modified of a book that changes");
}

}  // namespace

void define_fix(Command& command) {
  FixArguments& arguments = command.runs(run_fix);
  command.option("BOOK", arguments.books, "EPUB files or unpacked folders");
  define_repairs(command, arguments.options);
  command.flag("--dry-run", arguments.options.dry_run,
               "Show the changes as a diff, and write nothing");
  add_output_options(command, arguments.destination);
  command.option("--output-dir FOLDER", arguments.output_folder,
                 "Write each book there, under its own name");
  command.flag("-r,--recursive", arguments.recursive,
               "Look for books in folders that are not books");
  command.option("--files-from FILE", arguments.list,
                 "Read more books, one a line; - is standard input");
  command.choice("--format", arguments.json, {{"text", false}, {"json", true}},
                 "The kind of report (default text)");
  command.option("-j,--jobs N", arguments.options.jobs, "Threads (default: one for each core)");
  add_limit_option(command, arguments.options.limits);
  command.footer(
      "Exit status: 0 every result is valid; 1 errors remain; 2 a book could not be written.");
}

}  // namespace octavo::cli
