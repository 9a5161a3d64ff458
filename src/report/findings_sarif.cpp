#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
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

/// Code scanning wants each id once, so the rules that share one are described together.
Json sarif_descriptor(const std::vector<const Rule*>& sharers) {
  constexpr std::size_t longest_description = 1000;  // GitHub takes 1024 characters
  std::vector<std::string> descriptions;
  std::vector<std::string> helps;
  Severity gravest = Severity::usage;
  for (const Rule* rule : sharers) {
    descriptions.push_back(fmt::format("{}: {} ({}).", rule->name, gist_of(*rule), rule->section));
    helps.push_back(fmt::format("{}{} ({})",
                                sharers.size() > 1 ? std::string(rule->name) + ": " : "",
                                rule->advice, rule->section));
    gravest = std::max(gravest, rule->severity);
  }
  const Rule& first = *sharers.front();
  const bool alone = sharers.size() == 1;
  return {
      {"id", first.id},
      {"name", alone ? first.name : first.id},
      {"shortDescription",
       sarif_text(alone ? gist_of(first)
                        : fmt::format("one of {} kinds of fault with this id", sharers.size()))},
      {"fullDescription", sarif_text(clip(join(descriptions, " "), longest_description))},
      {"help", sarif_text(join(helps, "\n"))},
      {"defaultConfiguration", {{"level", sarif_level(gravest)}}}};
}

/// SARIF 2.1.0, as one run. The results come first, so that they can be streamed.
class Sarif final : public Format {
 public:
  std::string opening() override {
    return R"({"$schema":"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",)"
           R"("version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints","results":[)";
  }

  std::string checked(const CheckResult& result) override {
    std::string text;
    for (const Finding& finding : result.findings) {
      text += std::exchange(separator_, ",\n");
      text += dump({{"ruleId", finding.rule->id},
                    {"ruleIndex", index_of(*finding.rule)},
                    {"level", sarif_level(finding.severity)},
                    {"message", sarif_text(finding.message)},
                    {"locations", sarif_locations(full_path(result, finding), finding.position)},
                    {"properties", {{"rule", finding.rule->name}}}});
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
    Json rules = Json::array();
    for (const auto& sharers : rules_) rules.push_back(sarif_descriptor(sharers));
    const Json tool{{"driver", {{"name", "Octavo"}, {"version", version()}, {"rules", rules}}}};
    const Json invocation{{"executionSuccessful", notifications_.empty()},
                          {"toolExecutionNotifications", notifications_}};
    return "\n],\"tool\":" + dump(tool) + ",\"invocations\":[" + dump(invocation) + "]}]}\n";
  }

 private:
  std::size_t index_of(const Rule& rule) {
    const auto [entry, is_new] = indexes_.try_emplace(rule.id, rules_.size());
    if (is_new) rules_.emplace_back();
    std::vector<const Rule*>& sharers = rules_[entry->second];
    if (std::ranges::find(sharers, &rule) == sharers.end()) sharers.push_back(&rule);
    return entry->second;
  }

  std::string_view separator_ = "\n";
  std::unordered_map<std::string_view, std::size_t> indexes_;  // by id
  std::vector<std::vector<const Rule*>> rules_;                // those met so far, of each id
  Json notifications_ = Json::array();
};

}  // namespace

std::unique_ptr<Format> sarif_format() { return std::make_unique<Sarif>(); }

}  // namespace octavo::report
