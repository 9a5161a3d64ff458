#include "commands/commands.hpp"
#include "octavo/report.hpp"
#include "support/limit_option.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct CheckArguments {
  std::vector<std::string> inputs;
  std::string format;
  CheckOptions options;
};

Exit run_check(const CheckArguments& arguments) {
  Exit status = Exit::yes;
  for (const std::string& input : arguments.inputs) {
    const CheckResult result = check(input, arguments.options);
    write_out(to_json(result) + '\n');
    if (!result.valid()) status = Exit::no;
  }
  return status;
}

}  // namespace

void define_check(Command& command) {
  CheckArguments& arguments = command.runs(run_check);
  CheckOptions& options = arguments.options;
  command.option("INPUT", arguments.inputs, "EPUB files or unpacked folders").required();
  command.option("--format FORMAT", arguments.format, "");
  command.flag("--usage", options.usage, "");
  command.flag("--strict", options.strict, "");
  command.option("--jobs N", options.jobs, "");
  command.choice("--spec", options.spec, {{"3.3", Spec::epub33}, {"3.4", Spec::epub34}}, "");
  command.choice("--mode", options.mode,
                 {{"opf", CheckMode::package},
                  {"xhtml", CheckMode::xhtml},
                  {"svg", CheckMode::svg},
                  {"nav", CheckMode::navigation},
                  {"mo", CheckMode::overlay}},
                 "");
  command.choice("--epub-version", options.document_version,
                 {{"2.0", EpubVersion::epub2}, {"3.0", EpubVersion::epub3}}, "");
  command.choice("--profile", options.profile,
                 {{"default", Profile::none},
                  {"dict", Profile::dictionary},
                  {"edupub", Profile::edupub},
                  {"idx", Profile::index},
                  {"preview", Profile::preview}},
                 "");
  add_limit_option(command, options.limits);
}

}  // namespace octavo::cli
