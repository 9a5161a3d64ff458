#include "octavo/text.hpp"

#include "base/encoding.hpp"
#include "support/matchers.hpp"
#include "support/opened.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

std::string whole_text(const Publication& book) {
  std::string all;
  for_each_text(book, [&all](const SpineItem& item, std::string_view text) {
    all += item.path + ':' + std::string(text);
  });
  return all;
}

TEST(PlainText, KeepsParagraphsAndWhatAReaderSees) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"<p> a\n  b </p>c<div><p>d</p></div>", "a b\n\nc\n\nd\n"},
      {"un<i>believ</i>able<br/>next", "unbelievable\nnext\n"},
      {"a<script>x</script><style>y</style><template>z</template>b", "ab\n"},
      {"<ruby>草<rp>(</rp><rt>くさ</rt><rp>)</rp></ruby>枕", "草枕\n"},
      {"<p>a</p><pre>\n  x\n\n   y\n</pre>b", "a\n\n  x\n\n   y\n\nb\n"},
      {"<table><tr><th>a</th><td>b</td></tr><tr><td>c</td></tr></table>", "a\tb\nc\n"},
      {"<svg><title>t</title><text>a<tspan>b</tspan></text><text>c</text></svg>", "ab\n\nc\n"},
      {"<math><semantics><mi>x</mi><annotation>tex</annotation></semantics></math>", "x\n"},
      {"<epub:switch><epub:case>a</epub:case><epub:default>b</epub:default></epub:switch>", "b\n"},
      {"<P>a</P><P>b&#151;c&#127;</P>", "a\n\nb—c\n"},
      {"<img alt='x'/>", ""},
  };
  for (const auto& [body, text] : cases) {
    EXPECT_EQ(plain_text(opened(minimal_book().put("EPUB/c1.xhtml", xhtml(body))), "EPUB/c1.xhtml"),
              text)
        << body;
  }
}

TEST(PlainText, FollowsTheSpineAndItsFallbacks) {
  const Publication book =
      opened(minimal_book()
                 .item("p", "p.png", "image/png", png(), R"(fallback="f")")
                 .item("f", "f.xhtml", "application/xhtml+xml", xhtml("Picture"))
                 .spine(R"(<itemref idref="c1"/><itemref idref="p" linear="no"/>)"));
  EXPECT_EQ(whole_text(book), "EPUB/c1.xhtml:One\n\nText.\nEPUB/p.png:Picture\n");
}

TEST(PlainText, FollowsFallbacksThatShareAChainOrLoop) {
  const Publication book = opened(
      minimal_book()
          .item("p", "p.png", "image/png", png(), R"(fallback="q")")
          .item("q", "q.png", "image/png", png(), R"(fallback="f")")
          .item("f", "f.xhtml", "application/xhtml+xml", xhtml("Picture"))
          .item("x", "x.png", "image/png", png(), R"(fallback="y")")
          .item("y", "y.png", "image/png", png(), R"(fallback="x")")
          .spine(
              R"(<itemref idref="q"/><itemref idref="x"/><itemref idref="y"/><itemref idref="p"/>)"));
  EXPECT_EQ(whole_text(book),
            "EPUB/c1.xhtml:One\n\nText.\n"
            "EPUB/q.png:Picture\nEPUB/x.png:EPUB/y.png:EPUB/p.png:Picture\n");
}

TEST(PlainText, SaysWhichChapterIsBeyondRecovery) {
  const Publication book =
      opened(minimal_book()
                 .item("x", "x.xhtml", "application/xhtml+xml", png())
                 .replace("package.opf", "<itemref", R"(<itemref idref="x"/><itemref)"));
  EXPECT_THAT(whole_text(book), HasSubstr("Text."));
  EXPECT_THAT(described(book.recoveries()), HasSubstr("passed over: EPUB/x.xhtml"));
}

TEST(PlainText, TakesTheBooksLanguageAsAHintOfTheEncoding) {
  const Publication book = opened(
      minimal_book()
          .replace("package.opf", ">en<", ">ru<")
          .put("EPUB/c1.xhtml",
               convert_encoding("<html><body>Война</body></html>", "UTF-8", "CP1251").value()));
  EXPECT_EQ(plain_text(book, "EPUB/c1.xhtml"), "Война\n");
}

TEST(PlainText, RefusesWhatIsNoDocument) {
  const Publication book = opened(minimal_book().item("s", "s.css", "text/css", "p {}"));
  EXPECT_TRUE(
      fails_with(ErrorCode::invalid_argument, "text/css", [&] { plain_text(book, "EPUB/s.css"); }));
}

}  // namespace
}  // namespace octavo::test
