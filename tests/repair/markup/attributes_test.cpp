#include "page_cases.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TEST(MendAttributes, CorrectsNamesAndValues) {
  expect_pages(
      with_image(minimal_book()), {},
      {{R"(<p CLASS="a">a</p>)", R"(<p class="a">)"},
       {R"(<p ALIGN="right">a</p>)", R"(<p style="text-align: right">)"},
       {R"(<table><tr><td colSpan="2" rowspan="">a</td></tr></table>)", R"(<td colspan="2">)"},
       {R"(<table><tr><td rowspan="rowspan">a</td></tr></table>)", "<td>a"},
       {R"(<img src="i.png" alt="" width="80px" lang='en_GB'/>)", R"(width="80" lang='en-GB'/>)"},
       {R"(<details open="true"><summary>a</summary></details>)", R"(open="open")"},
       {R"(<a href="c1.xhtml" target="_new">a</a>)", R"(target="_blank")"},
       {R"(<p data-AmznRemoved="mobi7" data-="x">a</p>)", R"(<p data-amznremoved="mobi7">)"},
       {R"(<p lang="fr" xml:lang="">a</p>)", R"(<p lang="fr" xml:lang="fr">)"},
       {R"(<section role="chapter">a</section>)", R"(role="doc-chapter")"},
       {R"(<ul><li role="doc-endnote">a</li></ul>)", "<li>"}});
  expect_pages(
      minimal_epub2(), {},
      {{R"(<p dir="LTR" lang="" xml:space="preserve"><a name="n">a</a></p>)",
        R"(<p dir="ltr"><a id="n">)"},
       {R"(<p exported="1"><a rel="next http://example.org/r">a</a></p>)", R"(<p><a rel="next">)"},
       {R"(<p xmlns:epub="http://www.idpf.org/2007/ops"><b epub:type="keyword">a</b></p>)",
        "<b>a"}});
}

TEST(MendAttributes, RemovesNumbersThatAListHasAnyway) {
  expect_pages(
      minimal_epub2(), {},
      {{R"(<ol start="1"><li value="1">a</li><li value="2">b</li></ol>)", "<ol><li>a</li><li>b"}});
  EXPECT_THAT(fix(minimal_epub2().body(R"(<ol><li value="3">a</li><li value="2">b</li></ol>)")),
              LeavesAlone("RSC-005"));
}

TEST(MendAttributes, MovesTheStyleOfAFormulaOutwards) {
  expect_pages(
      minimal_book(), {},
      {{R"(<math xmlns="http://www.w3.org/1998/Math/MathML"><msqrt displaystyle="true"/></math>)",
        R"(<mstyle displaystyle="true"><msqrt/></mstyle>)"}});
}

TEST(MendAttributes, KeepsEveryNameOfAnAnchorALinkTarget) {
  expect_pages(minimal_epub2(), {},
               {{R"(<p><a id="a" name="b">a</a><a href="#b">b</a></p>)",
                 R"(<a id="a"><span id="b"></span>a)"},
                {R"(<p id="n"><a name="n">a</a></p>)", R"(<p id="n"><a>a)"}});
}

TEST(MendAttributes, RemovesOneOnlyIfItCanHaveNoEffect) {
  EXPECT_THAT(
      fix(with_sheet(minimal_epub2(), "[exported]{color:red}").body(R"(<p exported="1">a</p>)")),
      LeavesAlone("RSC-005"));
  EXPECT_THAT(
      fix(minimal_epub2().body(
          R"(<p data-note-id="1">a</p><script type="text/javascript">p.dataset.noteId</script>)")),
      LeavesAlone("RSC-005"));
  EXPECT_THAT(fix(minimal_epub2().body(R"(<ol start="2"><li>a</li></ol><p clas="a">a</p>)")),
              LeavesAlone("RSC-005"));
}

TEST(MendAttributes, SaysTheLookInCss) {
  expect_pages(
      with_image(minimal_book()), {},
      {{R"(<p align="center">a</p>)", R"(<p style="text-align: center">)"},
       {R"(<div align="center"><p>a</p></div>)", "text-align: center; text-align: -webkit-center"},
       {R"(<img src="i.png" alt="" width="50%" style="color: red"/>)",
        R"(style="width: 50%; color: red")"},
       {R"(<table cellpadding="3"><tr><td>a</td></tr></table>)",
        R"(<table><tr><td style="padding: 3px">)"},
       {R"(<table background="i.png"/>)", "background-image: url(&quot;i.png&quot;)"},
       {R"(<table background="gone.png"/>)", "<table/>"},
       {R"(<figure width="30">a</figure>)", "<figure>"}});
}

TEST(MendAttributes, LeavesTheLastWordToTheStyleSheet) {
  expect_pages(with_sheet(minimal_book(), "p { text-align: justify }"), {},
               {{R"(<p align="center">a</p>)", "<p>a"}});
}

TEST(MendAttributes, ListsAGuessForReview) {
  EXPECT_THAT(
      fix(with_image(minimal_epub2()).body(R"(<p><img src="i.png"/></p>)")),
      AllOf(MendsTo("c1.xhtml", HasSubstr(R"(alt="")")), UsesRepair("supply-attribute", true)));
}

TEST(MendAttributes, KeepsTheNumbersOfAList) {
  expect_pages(minimal_epub2(), thoroughly,
               {{R"(<ol start="5" type="a"><li>a</li></ol>)",
                 "counter-reset: list-item 4; list-style-type: lower-alpha"},
                {R"(<ol start="5"><li>a</li></ol>)", R"(<li style="counter-set: list-item 5;">)"},
                {R"(<ol><li value="7">a</li></ol>)", R"(<li style="counter-set: list-item 7">)"},
                {R"(<ol reversed=""><li>a</li><li>b</li></ol>)",
                 R"(list-item 2;">a</li><li style="counter-set: list-item 1;">)"}});
}

TEST(MendAttributes, KeepsTheLookThatASelectorGaveThroughOne) {
  expect_pages(with_sheet(minimal_epub2(), "[exported] b { color: red }"), thoroughly,
               {{R"(<p exported="1"><b>a</b></p>)", R"(<p><b style="color: red">)"}});
  EXPECT_THAT(fix(with_sheet(minimal_epub2(), ".dark { color: white }")
                      .replace("c1.xhtml", "<html ", R"(<html class="dark" )"),
                  thoroughly),
              MendsTo("c1.xhtml", HasSubstr("html { color: white }")));
}

TEST(MendAttributes, RemovesWhatConflicts) {
  expect_pages(with_image(minimal_book()), thoroughly,
               {{R"(<section role="doc-footnote" aria-checked="true">a</section>)", "<section>"},
                {R"(<div role="checkbox">a</div>)", "<div>"},
                {R"(<select><option selected="">a</option><option selected="">b</option></select>)",
                 R"(<option>a</option><option selected="">)"},
                {R"(<img src="i.png" alt="" ismap=""/>)", R"(alt=""/>)"},
                {R"(<map name="m" id="n"><area coords="0, 0, 10.5, 20"/></map>)",
                 R"(<map name="m"><span id="n"></span><area coords="0,0,10,20"/>)"},
                {R"(<map name="m"/><map name="m"/>)", R"(name="m-2")"}});
}

TEST(MendHead, DeclaresTheEncodingOnce) {
  EXPECT_THAT(
      fix(minimal_book().head(
          R"(<meta charset="utf-8"/><meta http-equiv="content-type" content="text/html"/>)")),
      MendsTo("c1.xhtml", Not(HasSubstr("http-equiv"))));
  EXPECT_THAT(fix(minimal_epub2().head(R"(<meta charset="utf-8"/>)")),
              MendsTo("c1.xhtml", HasSubstr(R"(content="text/html; charset=utf-8")")));
  EXPECT_THAT(
      fix(minimal_book().head(R"(<meta http-equiv="Content-Style-Type" content="text/css"/>)")),
      MendsTo("c1.xhtml", HasSubstr(R"(name="Content-Style-Type")")));
}

TEST(MendHead, FillsTheTitle) {
  EXPECT_THAT(fix(minimal_book().replace("c1.xhtml", "Title", "")),
              MendsTo("c1.xhtml", HasSubstr("<title>One</title>")));
  EXPECT_THAT(fix(minimal_book().head("<title>Other</title>")),
              MendsTo("c1.xhtml", HasSubstr("<!-- <title>Other</title> -->")));
}

TEST(MendHead, GivesAFixedPageItsSize) {
  const TestBook book = with_image(minimal_book())
                            .replace("package.opf", R"(idref="c1")",
                                     R"(idref="c1" properties="rendition:layout-pre-paginated")");
  EXPECT_THAT(
      fix(TestBook(book).head(R"(<meta name="viewport" content="width=600px; height=800px;"/>)")),
      MendsTo("c1.xhtml", HasSubstr(R"("width=600, height=800")")));
  EXPECT_THAT(fix(book), LeavesAlone("HTM-046"));
  EXPECT_THAT(fix(TestBook(book).body(R"(<img src="i.png" alt=""/>)"), thoroughly),
              MendsTo("c1.xhtml", HasSubstr(R"("width=1, height=1")")));
}

}  // namespace
}  // namespace octavo::test
