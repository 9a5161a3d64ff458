#include "audit/audited.hpp"
#include "support/mending.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::Not;

Mended made_more_accessible(const TestBook& book) { return fix(book, {.accessibility = true}); }

TEST(FixAccessibility, IsOnlyOnRequest) {
  EXPECT_THAT(fix(minimal_book()).result.changes, testing::IsEmpty());
  EXPECT_THAT(made_more_accessible(spotless_book()).result.changes, testing::IsEmpty());
}

TEST(FixAccessibility, SetsLanguagesAsTheVersionAllows) {
  const Mended newer =
      made_more_accessible(minimal_book().replace("c1.xhtml", R"( lang="en")", ""));
  EXPECT_THAT(newer, MendsTo("c1.xhtml", HasSubstr(R"( lang="en" xml:lang="en")")));
  EXPECT_THAT(newer, MendsTo("package.opf", HasSubstr(R"(xml:lang="en")")));
  EXPECT_THAT(made_more_accessible(minimal_epub2().replace("c1.xhtml", R"( xml:lang="en")", "")),
              MendsTo("c1.xhtml", AllOf(HasSubstr(R"(xml:lang="en")"), Not(HasSubstr(" lang=")))));
}

TEST(FixAccessibility, SetsNoLanguageThatTheScriptBelies) {
  TestBook book = minimal_book().replace("c1.xhtml", R"( lang="en")", "");
  for (int i = 0; i < 9; ++i)
    book.body("<p>吾輩は猫である。名前はまだ無い。どこで生れたかとんと見当がつかぬ。</p>");
  EXPECT_THAT(made_more_accessible(book).book.at("c1.xhtml"), Not(HasSubstr("lang=")));
}

TEST(FixAccessibility, AddsRolesWhereTheyAreAllowed) {
  EXPECT_THAT(
      made_more_accessible(spotless_book().body(
          R"(<section epub:type="chapter"><a epub:type="noteref" href="#n">1</a>)"
          R"(<span epub:type="noteref">2</span><ol><li epub:type="footnote" id="n">a</li></ol></section>)")),
      MendsTo("c1.xhtml",
              AllOf(HasSubstr(R"(role="doc-chapter")"), HasSubstr(R"(role="doc-noteref">1)"),
                    HasSubstr(R"("noteref">2)"), Not(HasSubstr("doc-footnote")))));
}

TEST(FixAccessibility, AddsNoRoleThatCausesAFinding) {
  const std::string chapter =
      R"(<section epub:type="chapter"><header><p epub:type="epigraph">a</p></header></section>)";
  EXPECT_THAT(made_more_accessible(spotless_book().body(chapter + chapter)),
              MendsTo("c1.xhtml", AllOf(HasSubstr("doc-epigraph"), Not(HasSubstr("doc-chapter")))));
}

TEST(FixAccessibility, ClaimsNoPageNavigationForAnNcx) {
  const TestBook book = minimal_epub2().replace(
      "toc.ncx", "</ncx>",
      R"(<pageList><pageTarget id="p" type="normal" value="1" playOrder="1"><navLabel>)"
      R"(<text>1</text></navLabel><content src="c1.xhtml"/></pageTarget></pageList></ncx>)");
  EXPECT_THAT(made_more_accessible(book), MendsTo("package.opf", Not(HasSubstr("pageNavigation"))));
}

TEST(FixAccessibility, NamesPages) {
  EXPECT_THAT(
      made_more_accessible(minimal_epub2().replace("c1.xhtml", "<title>Title</title>", "<title/>")),
      MendsTo("c1.xhtml", HasSubstr("<title>One</title>")));
}

TEST(FixAccessibility, StatesOnlyWhatTheContentProves) {
  const Mended mended = made_more_accessible(minimal_book()
                                                 .item("i", "i.png", "image/png", png())
                                                 .body(R"(<img src="i.png" alt="i.png"/>)"));
  EXPECT_THAT(mended, MendsTo("package.opf",
                              AllOf(HasSubstr(schema("accessMode", "visual")),
                                    HasSubstr(schema("accessModeSufficient", "textual,visual")),
                                    HasSubstr(">tableOfContents<"),
                                    Not(HasSubstr("alternativeText")), Not(HasSubstr("Hazard")),
                                    Not(HasSubstr("Summary")), Not(HasSubstr("conformsTo")))));
  EXPECT_THAT(mended.result.remaining, ReportsNothing());
  for (const char* hint :
       {"--accessibility-hazard", "--accessibility-summary", "alt text", "conformsTo"}) {
    EXPECT_THAT(mended.result.warnings, Contains(HasSubstr(hint)));
  }
  EXPECT_THAT(
      made_more_accessible(minimal_epub2()),
      MendsTo("package.opf", HasSubstr(R"(<meta name="schema:accessMode" content="textual"/>)")));
}

}  // namespace
}  // namespace octavo::test
