#include <set>

#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

TEST(MinimalBooks, AreValid) {
  EXPECT_THAT(check(minimal_book()), ReportsNothing());
  EXPECT_THAT(check(minimal_epub2()), ReportsNothing());
}

TEST(Findings, CountLinesWithAnyLineEndAndColumnsInCodePoints) {
  const CheckResult result = check(minimal_book().body("\r\n\r<p>é\x01</p>"));
  ASSERT_THAT(result, Reports("RSC-016").at("EPUB/c1.xhtml", 7).alone());
  EXPECT_EQ(result.findings[0].position->column, 5U);
  EXPECT_EQ(result.findings[0].excerpt.before, "<p>é");
}

TEST(Findings, FollowTheLastOverride) {
  const TestBook book = minimal_book().body("&");
  EXPECT_THAT(check(book, {.overrides = {{"rsc_016"}}}), ReportsNothing());
  EXPECT_THAT(check(book, {.overrides = {{"RSC-016"}, {"xml-not-well-formed", Severity::warning}}}),
              Reports("RSC-016").as(Severity::warning));
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "RSC-999",
                         [&] { check(book, {.overrides = {{"RSC-999"}}}); }));
}

TEST(Findings, AreRefusedPastTheirLimit) {
  const TestBook book = minimal_book().body("<x/><y/><z/>");
  EXPECT_EQ(check(book, {.limits = {.findings = 3}}).findings.size(), 3U);
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "findings=2",
                         [&] { check(book, {.limits = {.findings = 2}}); }));
}

TEST(Catalogue, HasOneCompleteEntryForEachName) {
  std::set<std::string_view> names;
  for (const Rule* rule : rules()) {
    EXPECT_TRUE(names.insert(rule->name).second) << rule->name;
    EXPECT_FALSE(rule->section.empty() || rule->message.empty() || rule->advice.empty())
        << rule->name;
    EXPECT_TRUE(!rule->id.starts_with("OCT-") || rule->severity <= Severity::warning) << rule->name;
  }
}

}  // namespace
}  // namespace octavo::test
