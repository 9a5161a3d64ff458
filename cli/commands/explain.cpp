#include <algorithm>
#include <utility>

#include "commands/commands.hpp"
#include "octavo/report.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

/// An id that more rules share gets a list of their names.
constexpr std::size_t most_explained = 6;

struct ExplainArguments {
  std::optional<std::string> name;
  bool list_repairs = false;
};

void list_rules(std::span<const Rule* const> list) {
  for (const Rule* rule : list)
    print_line("{:<10}{:<9}{}", rule->id, to_string(rule->severity), rule->name);
}

void explain_rule(const Rule& rule, std::span<const RepairInfo> all_repairs) {
  write_out(explain(rule));
  for (const RepairInfo& repair : all_repairs) {
    if (std::ranges::count(repair.rules, &rule) > 0)
      print_line("  Repair:  {} ({})", repair.name, to_string(repair.safety));
  }
}

void explain_name(const std::string& name) {
  const std::vector<RepairInfo> all_repairs = repairs();
  const std::vector<const Rule*> found = find_rules(name);
  if (found.size() > most_explained) {
    list_rules(found);
    print_line("{} rules share this id. Give one of their names to have it explained.",
               found.size());
    return;
  }
  std::string_view gap;
  for (const Rule* rule : found) {
    write_out(std::exchange(gap, "\n"));
    explain_rule(*rule, all_repairs);
  }
  if (!found.empty()) return;
  const auto repair = std::ranges::find(all_repairs, name, &RepairInfo::name);
  if (repair == all_repairs.end()) {
    throw Error(ErrorCode::not_found,
                fmt::format("no rule has the id or name \"{}\", and no repair "
                            "(`octavo explain` and `octavo explain --repairs` list them)",
                            name));
  }
  write_out(explain_repair(*repair));
}

Exit run_explain(const ExplainArguments& arguments) {
  if (arguments.name) {
    explain_name(*arguments.name);
  } else if (arguments.list_repairs) {
    std::string_view gap;
    for (const RepairInfo& repair : repairs())
      write_out(std::string(std::exchange(gap, "\n")) + explain_repair(repair));
  } else {
    list_rules(rules());
  }
  return Exit::yes;
}

}  // namespace

void define_explain(Command& command) {
  ExplainArguments& arguments = command.runs(run_explain);
  const Option name = command.option(
      "RULE", arguments.name,
      "An id such as RSC-007, or the name of a rule or a repair; without it, all rules are listed");
  command.flag("--repairs", arguments.list_repairs, "Explain every repair of `fix`").excludes(name);
}

}  // namespace octavo::cli
