#include <utility>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "octavo/version.hpp"
#include "report/format.hpp"
#include "report/json.hpp"
#include "syntax/path.hpp"
#include "syntax/percent_encoding.hpp"

namespace octavo::report {
namespace {

std::string_view sarif_level(Severity severity) {
  if (severity >= Severity::error) return "error";
  return severity == Severity::warning ? "warning" : "note";
}

/// §3.11.5: a single brace would start a placeholder.
Json sarif_text(std::string_view text) {
  return {{"text", replace_all(replace_all(text, "{", "{{"), "}", "}}")}};
}

Json sarif_locations(std::string_view path, const std::optional<Position>& position) {
  const std::string uri = (path.starts_with('/') ? "file://" : "") +
                          percent_encode_non_ascii(percent_encode_path(path));
  Json place{{"artifactLocation", {{"uri", uri}}}};
  if (position) {
    place["region"] = {{"startLine", position->line},
                       {"startColumn", position->column},
                       {"endLine", position->end_line},
                       {"endColumn", position->end_column}};
  }
  return Json::array({{{"physicalLocation", place}}});
}

/// SARIF 2.1.0, as one run. The results come first, so that they can be streamed.
class Sarif final : public Format {
 public:
  std::string opening() override {
    return R"({"version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","results":[)";
  }

  std::string checked(const CheckResult& result) override {
    std::string text;
    for (const Finding& finding : result.findings) {
      text += std::exchange(separator_, ",\n");
      text += dump({{"ruleId", finding.rule->id},
                    {"ruleIndex", index_of(*finding.rule)},
                    {"level", sarif_level(finding.severity)},
                    {"message", sarif_text(finding.message)},
                    {"locations", sarif_locations(full_path(result, finding), finding.position)}});
    }
    return text;
  }

  std::string unchecked(const Unchecked& input) override {
    notifications_.push_back({{"level", "error"},
                              {"message", sarif_text(input.reason)},
                              {"locations", sarif_locations(input.input, std::nullopt)}});
    return {};
  }

  std::string closing(const Tally& /*tally*/) override {
    const Json tool{{"driver", {{"name", "Octavo"}, {"version", version()}, {"rules", rules_}}}};
    const Json invocation{{"executionSuccessful", notifications_.empty()},
                          {"toolExecutionNotifications", notifications_}};
    return "\n],\"tool\":" + dump(tool) + ",\"invocations\":[" + dump(invocation) + "]}]}\n";
  }

 private:
  /// Rules may share an id, so results point at theirs by position.
  std::size_t index_of(const Rule& rule) {
    const auto [entry, is_new] = indexes_.try_emplace(&rule, rules_.size());
    if (is_new) {
      rules_.push_back({{"id", rule.id},
                        {"name", rule.name},
                        {"shortDescription", sarif_text(gist_of(rule))},
                        {"help", sarif_text(fmt::format("{} ({})", rule.advice, rule.section))},
                        {"defaultConfiguration", {{"level", sarif_level(rule.severity)}}}});
    }
    return entry->second;
  }

  std::string_view separator_ = "\n";
  std::unordered_map<const Rule*, std::size_t> indexes_;
  Json rules_ = Json::array();
  Json notifications_ = Json::array();
};

}  // namespace

std::unique_ptr<Format> sarif_format() { return std::make_unique<Sarif>(); }

}  // namespace octavo::report
