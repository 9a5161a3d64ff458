#include <fmt/core.h>
#include <gtest/gtest.h>

#include "base/strings.hpp"
#include "octavo/fix.hpp"
#include "support/manual.hpp"

namespace octavo::test {
namespace {

std::string example_cell(std::string_view text) {
  return "<code>" + replace_all(table_cell(text), "\n", "<br>") + "</code>";
}

std::string repairs_page() {
  std::string page =
      "# List of repairs\n\nThis page is generated from the repairs. `octavo explain NAME` shows "
      "the same, with the rules that each\nanswers. [Repairs](repairs.md) says how to use them.\n";
  for (const auto& [safety, heading] : {std::pair{Safety::safe, "Safe"},
                                        {Safety::thorough, "With `--thorough`"},
                                        {Safety::accessibility, "With `--accessibility`"}}) {
    page += fmt::format(
        "\n## {}\n\n| Repair | What it does | Before | After |\n|---|---|---|---|\n", heading);
    for (const RepairInfo& repair : repairs()) {
      if (repair.safety != safety) continue;
      page += fmt::format("| `{}` | {} | {} | {} |\n", repair.name, table_cell(repair.summary),
                          example_cell(repair.bad), example_cell(repair.good));
    }
  }
  return page;
}

TEST(RepairsPage, MatchesTheRepairs) {
  expect_generated_page(OCTAVO_SOURCE_DIR "/docs/repair-list.md", repairs_page());
}

}  // namespace
}  // namespace octavo::test
