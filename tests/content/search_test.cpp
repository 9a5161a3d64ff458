#include "octavo/search.hpp"

#include <string>
#include <tuple>
#include <vector>

#include "support/matchers.hpp"
#include "support/opened.hpp"

namespace octavo::test {
namespace {

Publication book_to_search(const std::string& body) {
  return opened(minimal_book().put("EPUB/c1.xhtml", xhtml(body)));
}

/// The matches, each in brackets.
std::string found_in(const std::string& body, const std::string& words) {
  std::string found;
  for (const SearchMatch& match : search(book_to_search(body), words).matches) {
    found += '[' + match.text + ']';
  }
  return found;
}

TEST(Search, IgnoresCaseAccentsAndTypography) {
  const std::vector<std::tuple<std::string, std::string, std::string>> cases{
      {"Café CAFE cafe\u0301.", "cafe", "[Café][CAFE][cafe\u0301]"},
      {"cafe", "CAFÉ", "[cafe]"},
      {"Straße", "strasse", "[Straße]"},
      {"Łódź, cœur", "lodz, coeur", "[Łódź, cœur]"},
      {"ΟΔΌΣ", "οδος", "[ΟΔΌΣ]"},
      {"it’s “ﬁne”", "it's \"fine\"", "[it’s “ﬁne”]"},
      {"hy\u00ADphen a\u00A0\n b", " hyphen  a b ", "[hy\u00ADphen a\u00A0 b]"},
      {"كَتَبَ", "كتب", "[كَتَبَ]"},
      {"ＡＢ ｶﾞ", "ab ガ", "[ＡＢ ｶﾞ]"},
      {"が か", "か", "[か]"},
      {"각 가", "가", "[가]"},
      {"कम काम", "कम", "[कम]"},
      {"aaaaa", "aa", "[aa][aa]"},
  };
  for (const auto& [body, words, found] : cases) EXPECT_EQ(found_in(body, words), found) << body;
}

TEST(Search, ReadsTheTextThatAReaderSees) {
  EXPECT_EQ(found_in("un<i>believ</i>able", "unbelievable"), "[unbelievable]");
  EXPECT_EQ(found_in("<p>one</p><p>two<br/>three</p>", "one two three"), "[one two three]");
  EXPECT_EQ(found_in("<p>one</p><p>two</p>", "onetwo"), "");
  EXPECT_EQ(found_in("<ruby>草<rt>くさ</rt></ruby>枕", "草枕"), "[草枕]");
  EXPECT_EQ(found_in("<script>word</script><style>word</style><p hidden=''>word</p>", "word"), "");
}

TEST(Search, GivesACfiThatLeadsToTheWords) {
  const Publication book = book_to_search("<p>A</p><p id='b'>😀  The\n <b>grey é</b>té sea.</p>");
  const SearchResults results = search(book, "the grey ete");
  ASSERT_EQ(results.matches.size(), 1U);
  const SearchMatch& match = results.matches[0];
  EXPECT_EQ(match.cfi.str(), "epubcfi(/6/2!/4/4[b],/1:4,/3:2)");
  EXPECT_EQ(match.before + '|' + match.after, "A 😀 | sea.");
  const ResolvedLocation resolved = resolve_location(book, match.cfi.str());
  EXPECT_EQ(resolved.text, "The grey été");
  EXPECT_EQ(resolved.start, match.start);
  EXPECT_EQ(resolved.end, match.end);
}

TEST(Search, SaysWhetherTheLimitCutItShort) {
  const Publication book = book_to_search("x x x");
  EXPECT_TRUE(search(book, "x", {.limit = 3}).complete);
  const SearchResults cut = search(book, "x", {.limit = 2});
  EXPECT_EQ(cut.matches.size(), 2U);
  EXPECT_FALSE(cut.complete);
}

TEST(Search, RefusesToLookForNothing) {
  EXPECT_THAT([] { search(book_to_search("a"), " \u0301\u00AD"); },
              testing::ThrowsMessage<Error>(testing::HasSubstr("no words")));
}

}  // namespace
}  // namespace octavo::test
