// The loop, with repairs that misbehave.
#include "repair/mender.hpp"

#include <set>

#include <gmock/gmock.h>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "container/open_source.hpp"
#include "support/test_book.hpp"

namespace octavo::repair {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

constexpr std::string_view first_page = "EPUB/c1.xhtml";

void replace_in_faulty_files(Mending& mending, std::string_view from, std::string_view to) {
  for (const std::string& path : mending.faulty_paths()) {
    const std::string text = mending.draft.read(path);
    if (!contains(text, from)) continue;
    mending.draft.put(path, replace_all(text, from, to));
    mending.note(path, "{} became {}", from, to);
  }
}

/// Its result is valid in a div, and misplaced in a p.
constexpr Repair x_to_rule{
    .name = "x-to-rule", .answers = {{rule::element_unknown}}, .apply = [](Mending& mending) {
      replace_in_faulty_files(mending, "<x/>", "<hr/>");
    }};
constexpr Repair rule_to_break{
    .name = "rule-to-break", .answers = {{rule::element_misplaced}}, .apply = [](Mending& mending) {
      replace_in_faulty_files(mending, "<hr/>", "<br/>");
    }};
constexpr Repair rule_to_x{
    .name = "rule-to-x", .answers = {{rule::element_misplaced}}, .apply = [](Mending& mending) {
      replace_in_faulty_files(mending, "<hr/>", "<x/>");
    }};
constexpr Repair idler{
    .name = "idler", .answers = {{rule::element_misplaced}}, .apply = [](Mending& /*mending*/) {}};
constexpr Repair quitter{
    .name = "quitter", .answers = {{rule::element_unknown}}, .apply = [](Mending& mending) {
      replace_in_faulty_files(mending, "<x/>", "");
      fail(ErrorCode::damaged, "cannot go on");
    }};

Progress run(const test::TestBook& book, const std::vector<const Repair*>& repairs) {
  return mend({Draft(container::open_source(Source::from_memory(book.zip()), {}))}, repairs, {});
}

test::TestBook with_x_in_a_paragraph() { return test::minimal_book().body("<p><x/></p>"); }

TEST(Mender, UndoesARepairThatCausesAnErrorOrThrows) {
  for (const Repair* repair : {&x_to_rule, &quitter}) {
    const Progress end = run(with_x_in_a_paragraph(), {repair});
    EXPECT_FALSE(end.draft.changed()) << repair->name;
    EXPECT_THAT(end.changes.all(), IsEmpty());
  }
}

TEST(Mender, KeepsARepairInTheFilesThatItDoesNotHarm) {
  const Progress end =
      run(with_x_in_a_paragraph()
              .item("c2", "c2.xhtml", "application/xhtml+xml", test::xhtml("<div><x/></div>"))
              .spine(R"(<itemref idref="c2"/>)"),
          {&x_to_rule});
  EXPECT_FALSE(end.draft.changed(first_page));
  EXPECT_THAT(end.draft.read("EPUB/c2.xhtml"), HasSubstr("<div><hr/></div>"));
}

TEST(Mender, LetsOneRepairFinishWhatAnotherBegan) {
  const Progress end = run(with_x_in_a_paragraph(), {&rule_to_break, &x_to_rule});
  EXPECT_THAT(end.draft.read(first_page), HasSubstr("<p><br/></p>"));
  ASSERT_EQ(end.changes.all().size(), 2U);
  EXPECT_EQ(end.changes.all()[0].repair, "x-to-rule");
}

TEST(Mender, StartsAgainWhenNoRepairFinishesIt) {
  EXPECT_FALSE(run(with_x_in_a_paragraph(), {&x_to_rule, &idler}).draft.changed());
}

TEST(Mender, EndsThoughTwoRepairsUndoEachOther) {
  EXPECT_FALSE(run(with_x_in_a_paragraph(), {&x_to_rule, &rule_to_x}).draft.changed());
}

TEST(Repairs, EachHaveANameOfTheirOwnASummaryAndAnExample) {
  std::set<std::string_view> names;
  for (const RepairInfo& repair : repairs()) {
    SCOPED_TRACE(repair.name);
    EXPECT_TRUE(names.insert(repair.name).second);
    EXPECT_THAT(find_rules(repair.name), IsEmpty());
    EXPECT_FALSE(repair.summary.empty() || repair.bad.empty() || repair.rules.empty());
    EXPECT_FALSE(repair.good.empty() || repair.good == repair.bad);
  }
}

}  // namespace
}  // namespace octavo::repair
