#include <filesystem>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "base/strings.hpp"
#include "octavo/check.hpp"
#include "report/requirements.hpp"
#include "support/manual.hpp"

namespace octavo::test {
namespace {

std::string rules_cell(std::string_view names) {
  std::vector<std::string> shown;
  for (const std::string_view name : words(names)) {
    for (const Rule* rule : find_rules(name))
      shown.push_back(fmt::format("`{}` ({})", rule->name, rule->id));
  }
  return join(shown, ", ");
}

std::string coverage_page() {
  std::string page =
      "# Coverage of the specifications\n\n"
      "What EPUB 3.3 and Multiple-Rendition Publications 1.1 require of a publication, and the\n"
      "[rules](rules.md) that enforce it. `octavo check --strict` makes an error of each; without "
      "it, the\nOCT rules are warnings and the verdict is EPUBCheck's. What only earlier revisions "
      "require is a\nusage note (`--usage`), unless EPUBCheck reports it. This page is generated "
      "from the catalogue and\n`tests/report/requirements.hpp`.\n";
  for (const Requirement& each : requirements) {
    page += each.is_heading() ? fmt::format(
                                    "\n## {}\n\n| Requirement | Rules | What is left, and why |\n"
                                    "|---|---|---|\n",
                                    each.text)
                              : fmt::format("| {} | {} | {} |\n", table_cell(each.text),
                                            rules_cell(each.rules), table_cell(each.limit));
  }
  return page;
}

TEST(CoveragePage, NamesRulesThatAStrictCheckMakesErrors) {
  bool is_current = true;
  for (const Requirement& each : requirements) {
    is_current = is_current && each.text != earlier_revisions;
    for (const std::string_view name : words(each.rules)) {
      const std::vector<const Rule*> found = find_rules(name);
      ASSERT_EQ(found.size(), 1U) << name;
      EXPECT_TRUE(!is_current || found[0]->severity >= Severity::error || found[0]->breaks_must)
          << name;
    }
  }
}

TEST(CoveragePage, HasEveryRuleThatWasWrittenForARequirement) {
  std::set<std::string_view> named;
  for (const Requirement& each : requirements) {
    for (const std::string_view name : words(each.rules)) named.insert(name);
  }
  for (const Rule* rule : rules())
    EXPECT_TRUE(!rule->id.starts_with("OCT-1") || named.contains(rule->name)) << rule->name;
}

TEST(CoveragePage, MatchesTheCatalogue) {
  expect_generated_page(std::filesystem::path(OCTAVO_SOURCE_DIR) / "docs/coverage.md",
                        coverage_page());
}

}  // namespace
}  // namespace octavo::test
