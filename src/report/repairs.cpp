// What `fix` did, and what a repair does.

#include <fmt/core.h>

#include "base/strings.hpp"
#include "octavo/report.hpp"
#include "report/json.hpp"

namespace octavo {
namespace {

report::Json change_json(const Change& change) {
  return {{"repair", change.repair},
          {"path", change.path},
          {"description", change.description},
          {"count", change.count},
          {"review", change.review}};
}

/// `object` and `other` are objects on one line. The result has the members of both.
std::string joined_objects(std::string object, std::string_view other) {
  object.back() = ',';
  return object.append(other.substr(1));
}

}  // namespace

std::string fix_to_json(const FixOutcome& outcome) {
  if (const auto* failure = std::get_if<Unchecked>(&outcome)) {
    return report::dump({{"changed", false},
                         {"changes", report::Json::array()},
                         {"warnings", report::Json::array()},
                         {"input", failure->input},
                         {"valid", false},
                         {"findings", report::Json::array()},
                         {"error", failure->reason}});
  }
  const auto& result = std::get<FixResult>(outcome);
  report::Json changes = report::Json::array();
  for (const Change& change : result.changes) changes.push_back(change_json(change));
  report::Json done{{"changed", !result.changes.empty()},
                    {"changes", std::move(changes)},
                    {"warnings", result.warnings}};
  if (result.remaining.input != result.input) done["output"] = result.remaining.input;
  report::put_unless_empty(done, "diff", result.diff);
  return joined_objects(report::dump(done),
                        to_json(CheckResult{result.input, result.remaining.findings}));
}

std::string explain_repair(const RepairInfo& repair) {
  std::vector<std::string> rules;
  rules.reserve(repair.rules.size());
  for (const Rule* rule : repair.rules) rules.push_back(fmt::format("{} {}", rule->id, rule->name));
  const auto indented = [](std::string_view text) {
    return replace_all(text, "\n", "\n           ");
  };
  return fmt::format(
      "{} (a repair; {})\n  Does:    {}\n  Bad:     {}\n  Good:    {}\n  Answers: {}\n",
      repair.name, to_string(repair.safety), repair.summary, indented(repair.bad),
      indented(repair.good), indented(join(rules, "\n")));
}

}  // namespace octavo
