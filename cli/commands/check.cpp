#include <algorithm>

#include "commands/check_inputs.hpp"
#include "commands/commands.hpp"
#include "commands/report_output.hpp"
#include "octavo/report.hpp"
#include "support/limit_option.hpp"
#include "support/progress_bar.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct CheckArguments {
  std::vector<std::string> inputs;
  std::optional<std::string> list;
  bool recursive = false;
  bool only_required = false;
  CheckOptions options;
  ReportOptions report;
  std::optional<ReportFormat> format;
  std::string output;
};

const std::vector<std::pair<std::string, Severity>>& severity_words() {
  static const std::vector<std::pair<std::string, Severity>> words{{"fatal", Severity::fatal},
                                                                   {"error", Severity::error},
                                                                   {"warning", Severity::warning},
                                                                   {"info", Severity::info},
                                                                   {"usage", Severity::usage}};
  return words;
}

SeverityOverride parse_override(const std::string& setting) {
  const std::size_t equals = setting.find('=');
  for (const auto& [word, severity] : severity_words()) {
    if (equals != std::string::npos && setting.substr(equals + 1) == word)
      return {setting.substr(0, equals), severity};
  }
  throw Error(ErrorCode::invalid_argument,
              "--severity takes RULE=LEVEL, where LEVEL is fatal, error, warning, info or usage");
}

void ignore_each(std::string_view list, CheckOptions& options) {
  while (!list.empty()) {
    const std::string_view name = list.substr(0, list.find(','));
    options.overrides.push_back({std::string(name), std::nullopt});
    list.remove_prefix(std::min(list.size(), name.size() + 1));
  }
}

Exit status_of(const CheckOutcome& outcome, Severity fail_on) {
  const auto* result = std::get_if<CheckResult>(&outcome);
  if (result == nullptr) return Exit::unusable;
  const auto fails = [&](const Finding& finding) { return finding.severity >= fail_on; };
  return std::ranges::any_of(result->findings, fails) ? Exit::no : Exit::yes;
}

/// For an input that is invalid only because it is no book.
void give_hints(const CheckArguments& arguments) {
  if (!arguments.recursive && std::ranges::any_of(arguments.inputs, holds_epub_files)) {
    complain("to check the books inside a folder, add --recursive");
  }
  if (arguments.options.mode != CheckMode::book) return;
  for (const std::string& input : arguments.inputs) {
    if (const std::string_view mode = mode_for_file(input); !mode.empty()) {
      return complain(
          fmt::format("to check {} as a document on its own, add --mode {}", input, mode));
    }
  }
}

Exit run_check(const CheckArguments& arguments) {
  if (arguments.inputs.empty() && !arguments.list) {
    throw Error(ErrorCode::invalid_argument,
                arguments.options.validate ? "name a book to check (see `octavo check --help`)"
                                           : "name a book to audit (see `octavo audit --help`)");
  }
  CheckOptions options = arguments.options;
  options.usage |= arguments.report.fail_on == Severity::usage;
  options.best_practices = !arguments.only_required;
  ReportOptions look = arguments.report;
  ReportOutput output(arguments.output);
  look.format = arguments.format.value_or(format_for_file(arguments.output));
  look.colour = !output.is_file() && takes_colour(stdout);
  options.survey = options.audit && look.format == ReportFormat::html && !look.summary;

  CheckInputs inputs(arguments.inputs, arguments.list, arguments.recursive);
  ProgressBar progress(is_terminal(stderr) ? inputs.count() : 0);
  Report report(look);
  std::optional<Exit> worst;
  check_each(
      [&] { return inputs.next(); }, options,
      [&](const CheckOutcome& outcome) {
        progress.clear();
        output.require_other_than(std::visit([](const auto& one) { return one.input; }, outcome));
        output.write(report.add(outcome));
        if (const auto* unchecked = std::get_if<Unchecked>(&outcome)) complain_about(*unchecked);
        worst = std::max(worst.value_or(Exit::yes), status_of(outcome, look.fail_on));
        progress.advance();
      });
  if (!worst) throw Error(ErrorCode::not_found, "found no book to check");
  output.write(report.finish());
  output.finish();
  if (*worst == Exit::no) give_hints(arguments);
  return *worst;
}

void define_subject(Command& command, CheckOptions& options) {
  command.choice("--spec", options.spec, {{"3.3", Spec::epub33}, {"3.4", Spec::epub34}},
                 "The revision of EPUB 3 (default 3.3)");
  command.choice("--profile", options.profile,
                 {{"default", Profile::none},
                  {"dict", Profile::dictionary},
                  {"edupub", Profile::edupub},
                  {"idx", Profile::index},
                  {"preview", Profile::preview}},
                 "Check against an extension specification too");
  command.choice("--mode", options.mode,
                 {{"opf", CheckMode::package},
                  {"xhtml", CheckMode::xhtml},
                  {"svg", CheckMode::svg},
                  {"nav", CheckMode::navigation},
                  {"mo", CheckMode::overlay}},
                 "Each input is one document of this kind");
  command.choice("--epub-version", options.document_version,
                 {{"2.0", EpubVersion::epub2}, {"3.0", EpubVersion::epub3}},
                 "The version of such a document (default 3.0)");
}

/// What `check` and `audit` share.
CheckOptions& define_batch(Command& command) {
  CheckArguments& arguments = command.runs(run_check);
  CheckOptions& options = arguments.options;
  command.option("INPUT", arguments.inputs, "EPUB files or unpacked folders");
  command.flag("-r,--recursive", arguments.recursive,
               "Look for books in folders that are not books");
  command.option("--files-from FILE", arguments.list,
                 "Read more inputs, one a line; - is standard input");
  command.choice<std::optional<ReportFormat>, ReportFormat>(
      "--format", arguments.format,
      {{"text", ReportFormat::text},
       {"json", ReportFormat::json},
       {"sarif", ReportFormat::sarif},
       {"junit", ReportFormat::junit},
       {"html", ReportFormat::html}},
      "The kind of report (default: by the extension of --output, else text)");
  command.option("-o,--output FILE", arguments.output, "Write the report to this file");
  command.flag("--summary", arguments.report.summary, "Show only each verdict and the totals");
  command.flag("--all", arguments.report.unfold, "Show every repeat of a rule");
  command.flag("--usage", options.usage, "Show notes on usage too");
  command.each(
      "--ignore RULE", [&options](const std::string& list) { ignore_each(list, options); },
      "Drop the findings with these ids or rule names");
  command.each(
      "--severity RULE=LEVEL",
      [&options](const std::string& setting) {
        options.overrides.push_back(parse_override(setting));
      },
      "Give an id or a rule name another severity");
  command.choice("--fail-on", arguments.report.fail_on, severity_words(),
                 "The least severity that gives status 1 (default error)");
  command.choice("--wcag", options.wcag, {{"A", WcagLevel::a}, {"AA", WcagLevel::aa}},
                 "The level of WCAG that the audit goes up to (default AA)");
  command.flag("--no-best-practices", arguments.only_required,
               "Audit only for what a standard requires");
  command.option("-j,--jobs N", options.jobs, "Threads (default: one for each core)");
  add_limit_option(command, options.limits);
  return options;
}

}  // namespace

void define_check(Command& command) {
  CheckOptions& options = define_batch(command);
  command.flag("--strict", options.strict, "Make errors of the OCT findings that break a MUST");
  command.flag("--audit", options.audit, "Audit accessibility too; its findings are warnings");
  define_subject(command, options);
  command.footer(
      "Exit status: 0 valid; 1 invalid; 2 an input could not be checked, or a wrong call.");
}

void define_audit(Command& command) {
  CheckOptions& options = define_batch(command);
  options.audit = true;
  options.validate = false;
  command.choice("--mode", options.mode, {{"xhtml", CheckMode::xhtml}, {"svg", CheckMode::svg}},
                 "Each input is one document of this kind");
  command.footer(
      "A program finds only some faults: no result means that a book is accessible.\n"
      "Exit status: 0 no rule failed; 1 one did; 2 an input could not be read, or a wrong call.");
}

}  // namespace octavo::cli
