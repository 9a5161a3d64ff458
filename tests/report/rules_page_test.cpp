#include <cstdlib>

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "base/strings.hpp"
#include "report/tally.hpp"
#include "support/files.hpp"

namespace octavo::test {
namespace {

std::string cell(std::string_view text) {
  return replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), "|", "\\|");
}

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
                        cell(report::gist_of(*rule)), cell(rule->advice), cell(rule->section));
  }
  return page;
}

TEST(RulesPage, MatchesTheCatalogue) {
  const auto page = std::filesystem::path(OCTAVO_SOURCE_DIR) / "docs/rules.md";
  if (std::getenv("OCTAVO_UPDATE_DOCS") != nullptr) write_file(page, rules_page());
  EXPECT_TRUE(read_file(page) == rules_page()) << "run this test with OCTAVO_UPDATE_DOCS=1";
}

}  // namespace
}  // namespace octavo::test
