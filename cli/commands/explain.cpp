#include <utility>

#include "commands/commands.hpp"
#include "octavo/report.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct ExplainArguments {
  std::optional<std::string> id_or_rule;
};

Exit run_explain(const ExplainArguments& arguments) {
  if (!arguments.id_or_rule) {
    for (const Rule* rule : rules())
      print_line("{:<10}{:<9}{}", rule->id, to_string(rule->severity), rule->name);
    return Exit::yes;
  }
  const std::vector<const Rule*> found = find_rules(*arguments.id_or_rule);
  if (found.empty()) {
    throw Error(ErrorCode::not_found,
                fmt::format("no rule has the id or name \"{}\" (`octavo explain` lists them)",
                            *arguments.id_or_rule));
  }
  std::string_view gap;
  for (const Rule* rule : found) write_out(std::string(std::exchange(gap, "\n")) + explain(*rule));
  return Exit::yes;
}

}  // namespace

void define_explain(Command& command) {
  command.option("RULE", command.runs(run_explain).id_or_rule,
                 "An id such as RSC-007, or a rule's name; without it, all are listed");
}

}  // namespace octavo::cli
