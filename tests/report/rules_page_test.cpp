#include <fmt/core.h>
#include <gtest/gtest.h>

#include "report/tally.hpp"
#include "support/manual.hpp"

namespace octavo::test {
namespace {

std::string rules_page() {
  std::string page =
      "# Rules\n\nThis page is generated from the catalogue. `octavo explain ID` shows the same. A "
      "rule marked\n"
      "*strict* is an error with `--strict`.\n";
  std::string_view family;
  for (const Rule* rule : rules()) {
    if (!rule->id.starts_with(family) || family.empty()) {
      family = rule->id.substr(0, 3);
      page += fmt::format(
          "\n## {}\n\n| Id | Rule | Severity | Finding | What to do | Source "
          "|\n|---|---|---|---|---|---|\n",
          family);
    }
    page += fmt::format("| {} | `{}` | {}{} | {} | {} | {} |\n", rule->id, rule->name,
                        to_string(rule->severity), rule->breaks_must ? ", strict" : "",
                        table_cell(report::gist_of(*rule)), table_cell(rule->advice),
                        table_cell(rule->section));
  }
  return page;
}

TEST(RulesPage, MatchesTheCatalogue) {
  expect_generated_page(OCTAVO_SOURCE_DIR "/docs/rules.md", rules_page());
}

}  // namespace
}  // namespace octavo::test
