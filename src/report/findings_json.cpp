#include "octavo/report.hpp"
#include "report/format.hpp"
#include "report/json.hpp"

namespace octavo {
namespace {

report::Json finding_json(const Finding& finding) {
  const auto place = [&](std::uint32_t Position::* part) {
    return finding.position ? report::Json((*finding.position).*part) : report::Json();
  };
  report::Json json = {{"id", finding.rule->id},
                       {"rule", finding.rule->name},
                       {"severity", to_string(finding.severity)},
                       {"path", finding.path},
                       {"line", place(&Position::line)},
                       {"column", place(&Position::column)},
                       {"end_line", place(&Position::end_line)},
                       {"end_column", place(&Position::end_column)},
                       {"message", finding.message},
                       {"fixable", finding.fixable},
                       {"fixable_thoroughly", finding.fixable_thoroughly}};
  if (const Rule& rule = *finding.rule; rule.impact != Impact::none) {
    const Criterion* criterion = rule.criterion;
    json["impact"] = to_string(rule.impact);
    json["criterion"] = criterion != nullptr ? report::Json(criterion->number) : report::Json();
    json["level"] =
        criterion != nullptr ? report::Json(to_string(criterion->level)) : report::Json();
    json["best_practice"] = rule.best_practice;
  }
  return json;
}

class JsonLines final : public report::Format {
 public:
  std::string checked(const CheckResult& result) override { return to_json(result) + '\n'; }

  std::string unchecked(const Unchecked& input) override {
    return report::dump({{"input", input.input},
                         {"valid", false},
                         {"findings", report::Json::array()},
                         {"error", input.reason}}) +
           '\n';
  }
};

}  // namespace

std::unique_ptr<report::Format> report::json_format() { return std::make_unique<JsonLines>(); }

std::string to_json(const CheckResult& result) {
  // Finding by finding: a tree of them all would take many times the memory of the text.
  std::string line = R"({"input":)" + report::dump(result.input) + R"(,"valid":)" +
                     report::dump(result.valid()) + R"(,"findings":[)";
  for (const Finding& finding : result.findings) {
    if (&finding != result.findings.data()) line += ',';
    line += report::dump(finding_json(finding));
  }
  return line + "]}";
}

}  // namespace octavo
