#include "page_cases.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(MendElements, WrapsLooseContent) {
  expect_pages(minimal_epub2(), {},
               {{"<blockquote>a <i>b</i><p>c</p></blockquote>", "<div>a <i>b</i></div><p>c</p>"},
                {"<blockquote>a <ins>b</ins> c</blockquote>", "<div>a <ins>b</ins> c</div>"},
                {"<blockquote/>", "<blockquote><div></div></blockquote>"}});
}

TEST(MendElements, KeepsTheStyleSheetOffAWrapper) {
  expect_pages(
      with_sheet(minimal_epub2(), "div { margin: 2em; color: red } p + p { text-indent: 1em }"), {},
      {{"a<p>b</p>",
        R"(<div style="margin: 0; color: inherit">a</div><p style="text-indent: 1em">)"}});
  expect_pages(with_sheet(minimal_epub2(), "body { text-indent: 1em }"), {},
               {{"a", R"(<div style="display: contents">)"}});
}

TEST(MendElements, ReplacesObsoleteOnes) {
  expect_pages(
      minimal_book(), {},
      {{R"(<p><font color="red"><big>a</big></font></p>)",
        R"(<span class="was-font" style="color: red"><span class="was-big" style="font-size: larger">)"},
       {"<center>a</center>", R"(<div class="was-center" style="text-align: center">)"},
       {"<p><strike>a</strike></p>", R"(<s class="was-strike">)"},
       {R"(<p><o:p xmlns:o="urn:schemas-microsoft-com:office:office"/></p>)",
        R"(class="was-o-p"></span>)"},
       {"<hgroup><h1>a</h1><h2>b</h2></hgroup>", R"(<div class="was-hgroup"><h1>)"}});
  expect_pages(
      minimal_epub2(), {},
      {{"<section><p><u>a</u></p></section>",
        R"(<div class="was-section"><p><span class="was-u" style="text-decoration: underline">)"}});
}

TEST(MendElements, LetsSelectorsFollowARenamedElement) {
  const Mended mended =
      fix(with_sheet(minimal_epub2(), "aside::before { content: '*' } :not(aside) { top: 0 }")
              .body("<aside>a</aside>"));
  EXPECT_THAT(
      mended,
      MendsTo("s.css",
              HasSubstr("aside::before, .was-aside::before { content: '*' } :not(aside) {")));
}

TEST(MendElements, CorrectsCapitalsAndNamespaces) {
  expect_pages(minimal_epub2(), {},
               {{"<P>a <B>b</B></P>", "<p>a <b>b</b></p>"},

                {R"(<svg><rect width="1" height="1"/></svg>)",
                 R"(<svg xmlns="http://www.w3.org/2000/svg"><rect )"}});
}

TEST(MendElements, MovesStyleToTheHead) {
  expect_pages(minimal_book(), {},
               {{"<p><style>p { top: 0 }</style></p>", "<style>p { top: 0 }</style></head>"}});
}

TEST(Restructure, IsLeftToThoroughRepairs) {
  const Mended mended = fix(minimal_book().body("<ul>a</ul>"));
  EXPECT_THAT(mended, LeavesAlone("text-misplaced"));
  EXPECT_TRUE(mended.before.findings.at(0).fixable_thoroughly);
}

TEST(Restructure, KeepsTheMeaningOfWhicheverHasMore) {
  expect_pages(
      minimal_book(), thoroughly,
      {{"<h2>a <div>b</div></h2>",
        R"(<h2>a <span class="was-div" style="display: block">b</span></h2>)"},
       {"<p><b><ul><li>a</li></ul></b></p>",
        R"(<div class="was-p" style="margin-top: 1em; margin-bottom: 1em"><div class="was-b" style="display: inline; font-weight: bold"><ul>)"},
       {"<p><gadget size='1'>a</gadget></p>", R"(<span class="was-gadget">a</span>)"},
       {"<p><img alt='A map'/></p>", R"(<span class="was-img">A map</span>)"},
       {"<p><br>a</br></p>", "<br></br>a"},
       {"<details><p><summary>a</summary>b</p></details>",
        "<details><summary>a</summary><p>b</p>"}});
}

TEST(Restructure, WrapsAndSuppliesWithoutChangingNumbers) {
  expect_pages(
      minimal_book(), thoroughly,
      {{"<ol>a <b>b</b><li>c</li></ol>", R"(<ol><li style="display: block">a <b>b</b></li><li>c)"},
       {"<ol><li>a</li><ol><li>b</li></ol></ol>", "<li>a<ol><li>b</li></ol></li>"},
       {"<ol><div><li>a</li></div></ol>", R"(<div class="was-li" style="display: list-item">)"},
       {"<table><td>a</td><td>b</td></table>", "<tr><td>a</td><td>b</td></tr>"},
       {"<table><tfoot><tr/></tfoot><tr/></table>",
        R"(style="display: table-footer-group"><tr/></tbody><tbody><tr/></tbody>)"},
       {"<dl><dd>a</dd></dl>", "<dl><dt></dt><dd>"},
       {"<ruby>a<rt>b</rt>c</ruby>", "c<rt></rt></ruby>"}});
}

TEST(Restructure, GathersWhatStandsOutsideTheBody) {
  EXPECT_THAT(fix(minimal_book().replace("c1.xhtml", "</body>", "</body><p>after</p>"), thoroughly),
              MendsTo("c1.xhtml", HasSubstr("<p>after</p></body>")));
}

TEST(Restructure, PartsALinkAroundAnother) {
  expect_pages(
      minimal_book(), thoroughly,
      {{R"(<a href="#top">a <b>b <a href="c1.xhtml">c</a></b></a>)",
        R"(<a href="#top">a </a><b><a href="#top">b </a><a href="c1.xhtml">c</a></b></span>)"},
       {"<header><header>a</header></header>", R"(<header><div class="was-header">)"}});
}

TEST(Restructure, FreesAForeignImageOfItsPicture) {
  expect_pages(
      with_image(minimal_book()).item("b", "b.tif", "image/tiff", "II*", R"(fallback="i")"),
      thoroughly,
      {{R"(<picture><img src="b.tif" alt=""/></picture>)", R"(<span class="was-picture"><img )"}});
}

TEST(Restructure, MendsFormulasAndDrawings) {
  expect_pages(
      minimal_book(), thoroughly,
      {{R"(<math xmlns="http://www.w3.org/1998/Math/MathML"><mfrac><mi>a</mi></mfrac>b</math>)",
        "<mfrac><mi>a</mi><mrow/></mfrac><mtext>b</mtext>"}});
  expect_pages(minimal_epub2(), thoroughly,
               {{R"(<p><math xmlns="http://www.w3.org/1998/Math/MathML"><mi>a</mi></math></p>)",
                 "<mi>a</mi></math></epub:case><epub:default>a</epub:default>"},
                {R"(<svg xmlns="http://www.w3.org/2000/svg"><flowRoot/><circle/></svg>)",
                 R"(<!-- <flowRoot/> --><circle r="0"/>)"}});
}

TEST(Restructure, IsTheLastResortForAnyFileWithAGrammar) {
  const FixOptions alone{.select = {"restructure-markup"}};
  EXPECT_THAT(fix(minimal_book().replace("package.opf", "</manifest>", "a -- b</manifest>"), alone),
              MendsTo("package.opf", HasSubstr("<!-- a - - b -->")));
  EXPECT_THAT(
      fix(minimal_epub2().metadata("<dc:description><p>a</p><p>b</p></dc:description>"), alone),
      MendsTo("package.opf", HasSubstr(">a b <")));
  EXPECT_THAT(fix(minimal_book().replace(
                      "package.opf", "<manifest>",
                      R"(<guide><reference type="text" href="c1.xhtml"/></guide><manifest>)"),
                  alone),
              MendsTo("package.opf", HasSubstr("</spine><guide>")));
}

TEST(Restructure, NeverTakesAPageOutOfTheBook) {
  EXPECT_THAT(
      fix(minimal_book().manifest(R"(<itemref idref="c1"/>)"), {.select = {"restructure-markup"}}),
      LeavesAlone("element-misplaced"));
}

TEST(Restructure, KeepsTheBytesOfAllElse) {
  const std::string untouched = "<p  class = 'a' >&#65;<![CDATA[<]]><!-- c --><?pi?></p ><hr />";
  EXPECT_THAT(fix(minimal_book().body(untouched + "<ul>a</ul>"), thoroughly),
              AllOf(MendsTo("c1.xhtml", HasSubstr(untouched)), UsesRepair("restructure-markup")));
}

}  // namespace
}  // namespace octavo::test
