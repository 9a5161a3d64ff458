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

std::string text_of_body(std::string_view body, const TextOptions& options = {}) {
  return plain_text(opened(minimal_book().put("EPUB/c1.xhtml", xhtml(body))), "EPUB/c1.xhtml",
                    options);
}

TEST(PlainText, LeavesOutWhatIsHiddenUnlessAsked) {
  for (const std::string hidden :
       {"<span hidden=''>17</span>", "<div hidden='hidden'><p>17</p></div>",
        "<b style='color: red; DISPLAY : None !important'>17</b>",
        "<i style='visibility:hidden'><b>17</b></i>"}) {
    EXPECT_EQ(text_of_body("jour" + hidden + "ney"), "journey\n") << hidden;
    EXPECT_THAT(text_of_body("jour" + hidden + "ney", {.keep_hidden = true}), HasSubstr("17"));
  }
  EXPECT_EQ(text_of_body("<i style='visibility:hidden'>a<b style='visibility:visible'>b</b></i>"),
            "b\n");
  EXPECT_EQ(
      text_of_body("<i hidden='until-found'>a</i><i style='display:none;display:inline'>b</i>"),
      "ab\n");
  EXPECT_EQ(text_of_body("<svg><text display='none'>a</text><text>b</text></svg>"), "b\n");
}

TEST(PlainText, GoesByTheStyleSheets) {
  const auto text = [](const std::string& sheet, std::string_view body,
                       const TextOptions& options = {}) {
    const TestBook book =
        minimal_book()
            .item("a", "a.css", "text/css", "@import 'b.css';")
            .item("b", "b.css", "text/css", sheet)
            .put("EPUB/c1.xhtml", xhtml(body, "<link rel='stylesheet' href='a.css'/>"));
    return plain_text(opened(book), "EPUB/c1.xhtml", options);
  };
  const char* const body =
      "<p id='p'>jour<span class='a  page' epub:type='pagebreak'>17</span>ney</p>";
  for (const std::string selector :
       {".page", "#p > span:last-child",
        "@namespace e 'http://www.idpf.org/2007/ops'; [e|type~=pagebreak]"}) {
    EXPECT_EQ(text(selector + " { display: none }", body), "journey\n") << selector;
  }
  EXPECT_EQ(text(".page { visibility: hidden }", body), "journey\n");
  EXPECT_EQ(text(".page { display: none }", body, {.keep_hidden = true}), "jour17ney\n");
  EXPECT_EQ(text(".page { display: none } p .page { display: inline }", body), "jour17ney\n");
  EXPECT_EQ(text("@media print { .page { display: none } }", body), "jour17ney\n");
  EXPECT_EQ(
      text("span { display: block } br { display: none }", "<span>a</span><br/><span>b</span>"),
      "a\nb\n");
  EXPECT_EQ(text("b { display: block; float: left }", "<b>O</b>nce"), "Once\n");
  EXPECT_EQ(text("", "a<i>b</i><style>i { display: none }</style>"), "a\n");
}

TEST(PlainText, WritesAFormulaOnOneLine) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"<mfrac><mn>1</mn><mn>2</mn></mfrac>", "1/2"},
      {"<mn>1</mn><mfrac> <mn> 1 </mn> <mrow><mn>2</mn></mrow> </mfrac><mi>x</mi>", "1 1/2 x"},
      {"<mfrac><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mfrac><mn>1</mn><mn>2</mn></mfrac></"
       "mfrac>",
       "(a+b)/(1/2)"},
      {"<msup><mn>10</mn><mn>3</mn></msup><mo>&lt;</mo><msubsup><mi>x</mi><mi>i</mi><mn>2</mn></"
       "msubsup>",
       "10^3<x_i^2"},
      {"<msqrt><mn>2</mn></msqrt><mo>=</mo><mroot><mn>4</mn><mn>4</mn></mroot>", "√(2)=4^(1/4)"},
      {"<mi>sin</mi><mo>&#x2061;</mo><mi>x</mi><mphantom><mn>0</mn></mphantom>", "sin x"},
      {"<mfenced open='[' close=']'><mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>2</mn></mtd></mtr>"
       "<mtr><mtd><mn>3</mn></mtd></mtr></mtable></mfenced>",
       "[1, 2; 3]"},
      {"<apply><divide/><cn>1</cn><cn>2</cn></apply>", "divide(1, 2)"},
  };
  for (const auto& [math, text] : cases)
    EXPECT_EQ(text_of_body("<math>" + math + "</math>"), text + '\n');
  EXPECT_EQ(text_of_body("a <math alttext='half'><mn>1</mn></math>."), "a half.\n");
}

TEST(PlainText, KeepsNumbersAndWordsApart) {
  EXPECT_EQ(text_of_body("10<sup>-3</sup> 101<sub>2</sub> 1<sup>st</sup> note<sup>4</sup>"),
            "10⁻³ 101₂ 1st note4\n");
  EXPECT_EQ(text_of_body("<span style='display:block'>One</span>Two"), "One\nTwo\n");
  EXPECT_EQ(
      text_of_body("<svg><text y='1'><tspan x='0' y='1'>W</tspan><tspan x='9.5' y='1'>ord</tspan>"
                   "<tspan x='20' y='3'>b</tspan><tspan x='20' dy='1.2em'>c</tspan></text></svg>"),
      "Word\nb\nc\n");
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
