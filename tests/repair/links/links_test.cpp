#include <gmock/gmock.h>

#include "support/media_files.hpp"
#include "support/mending.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

auto page_has(const std::string& text) { return MendsTo("c1.xhtml", HasSubstr(text)); }

TestBook with_second_page(std::string_view body, TestBook book = minimal_book()) {
  return book.item("c2", "c2.xhtml", "application/xhtml+xml", xhtml(body))
      .spine(R"(<itemref idref="c2"/>)");
}

TestBook with_third_page(TestBook book, std::string_view body) {
  return book.item("c3", "c3.xhtml", "application/xhtml+xml", xhtml(body))
      .spine(R"(<itemref idref="c3"/>)");
}

TEST(CorrectLink, ToTheFileThatItMeans) {
  for (const char* url : {R"(..\EPUB\C2.xhtml)", "/EPUB/c2.xhtml", "c2.xhtml?page=2", "c2.md", "c2",
                          "file:///C:/book/c2.xhtml"}) {
    EXPECT_THAT(
        fix(with_second_page("<p>Two</p>").body(std::string("<a href=\"") + url + "\">a</a>")),
        page_has(R"(href="c2.xhtml")"));
  }
  EXPECT_THAT(fix(minimal_book()
                      .item("i", "i/a.png", "image/png", png())
                      .item("s", "s.css", "text/css", "p{background:url(a.png)}")),
              MendsTo("s.css", HasSubstr("url(i/a.png)")));
}

TEST(CorrectLink, ToTheWeb) {
  EXPECT_THAT(fix(minimal_book().body(R"(<a href="https://example.org/a\_b">a</a>)")),
              page_has("org/a_b"));
  EXPECT_THAT(fix(minimal_book().body(R"(<a href="https://example.org/a b|c">a</a>)")),
              page_has("a%20b%7Cc"));
  EXPECT_THAT(fix(minimal_book().body(
                  R"(<a href="www.example.org/a">a</a><a href="me@example.org">b</a>)")),
              AllOf(page_has("https://www.example.org/a"), page_has("mailto:me@"),
                    UsesRepair("correct-link", true)));
}

TEST(CorrectFragment, WithinThePage) {
  EXPECT_THAT(fix(minimal_book().body(R"(<a href="#Note%201">a</a><p id="note-1">b</p>)")),
              page_has(R"(href="#note-1")"));
  EXPECT_THAT(fix(minimal_book().body(R"(<a href="#n1">a</a><a name="n1">b</a>)")),
              page_has(R"(id="n1")"));
  EXPECT_THAT(fix(minimal_book().body(R"(<a href="#whats-new">a</a><h2>What’s New?</h2>)")),
              page_has(R"(<h2 id="whats-new">)"));
}

TEST(CorrectFragment, MovesALinkOnEvidence) {
  EXPECT_THAT(fix(with_second_page(R"(<p id="notes">Two</p>)").body(R"(<a href="#notes">a</a>)")),
              page_has("c2.xhtml#notes"));
  EXPECT_THAT(fix(with_second_page(R"(<h1 id="id7">The Harbour</h1>)")
                      .body(R"(<a href="#id7">The Harbour</a>)")),
              page_has("c2.xhtml#id7"));
  EXPECT_THAT(fix(with_second_page(R"(<p id="fn1"><a href="#ref1">1</a> Note</p>)")
                      .body(R"(<a id="ref1" href="#fn1">1</a>)")),
              AllOf(page_has("c2.xhtml#fn1"), MendsTo("c2.xhtml", HasSubstr("c1.xhtml#ref1"))));
}

TEST(CorrectFragment, NeverForAGeneratedIdAlone) {
  EXPECT_THAT(fix(with_third_page(with_second_page(R"(<p id="part2">x</p>)"), "<p>y</p>")
                      .body(R"(<a href="c3.xhtml#part2">Onward</a>)")),
              LeavesAlone("fragment-not-found"));
}

TEST(CorrectFragment, NeverFromThePageThatHasItsWords) {
  EXPECT_THAT(fix(with_third_page(with_second_page(R"(<p id="help">Getting help</p>)"),
                                  "<p>On getting help</p>")
                      .body(R"(<a href="c3.xhtml#help">Getting help</a>)")),
              LeavesAlone("fragment-not-found"));
}

TEST(RemoveDeadFragment, KeepsThePageOrTheWords) {
  EXPECT_THAT(
      fix(with_second_page("<p>Two</p>").body(R"(<a href="c2.xhtml#x1">a</a><a href="#x2">b</a>)"),
          thoroughly),
      page_has(R"(<a href="c2.xhtml">a</a><a>b</a>)"));
}

TEST(RemoveDeadReference, KeepsEveryWord) {
  const TestBook book =
      minimal_book()
          .head(R"(<link rel="stylesheet" href="gone.css"/><script src="gone.js"></script>)")
          .body(
              R"(<a id="a" href="gone.xhtml" target="_top">a</a><img id="i" src="gone.png" alt="A &amp; B"/><object data="gone.swf"><param name="a" value="b"/>c</object>)");
  EXPECT_THAT(fix(minimal_book().body(R"(<a href="gone.xhtml">a</a>)")), LeavesAlone("RSC-007"));
  EXPECT_THAT(fix(book, thoroughly),
              AllOf(page_has("</title></head>"),
                    page_has(R"(<a id="a">a</a><span id="i">A &amp; B</span>c)")));
}

TEST(RemoveDeadReference, FromCss) {
  const TestBook book =
      minimal_book()
          .item("f", "f.otf", "font/otf", sfnt_font())
          .item(
              "s", "s.css", "text/css",
              R"(@import "x.css";@font-face{font-family:a;src:url(x.otf)}@font-face{font-family:b;src:url("x.ttf") format("truetype"), url(f.otf)}p{background:red url('x.png')})");
  EXPECT_THAT(fix(book, thoroughly),
              MendsTo("s.css", "@font-face{font-family:b;src:url(f.otf)}p{background:red none}"));
  EXPECT_THAT(fix(minimal_book()
                      .head("<style>p > b{background:url(x.png)}</style>")
                      .body(R"(<p style="background:url(x.png);">a</p>)"),
                  thoroughly),
              AllOf(page_has("p > b{background:none}"), page_has(R"("background:none;")")));
}

TEST(LinkRemoteResource, UnlessItIsInALink) {
  EXPECT_THAT(
      fix(minimal_book().body(
              R"(<img src="https://example.org/a.png" alt="A"/><a href="#top"><img src="https://example.org/b.png" alt="B"/></a>)"),
          thoroughly),
      page_has(R"(<a href="https://example.org/a.png">A</a><a href="#top"><span>B</span></a>)"));
}

TEST(RemoveRemoteBase, FindsTheBooksOwnFiles) {
  EXPECT_THAT(fix(minimal_book()
                      .item("i", "i.png", "image/png", png())
                      .head(R"(<base href="https://example.org/"/>)")
                      .body(R"(<img src="i.png" alt=""/><a href="about">a</a>)"),
                  thoroughly),
              page_has(R"(<img src="i.png" alt=""/><a href="https://example.org/about">)"));
}

TEST(AddLinkedPage, ForAnImage) {
  const Mended mended = fix(minimal_book()
                                .item("i", "i.png", "image/png", png())
                                .body(R"(<a href="i.png"><img src="i.png" alt="A"/></a>)"),
                            thoroughly);
  EXPECT_THAT(mended, page_has(R"(<a href="i.png.xhtml"><img src="i.png")"));
  EXPECT_THAT(mended, MendsTo("package.opf", HasSubstr(R"(linear="no")")));
}

TEST(RemoveIdReference, KeepsTheOthers) {
  EXPECT_THAT(fix(minimal_book().body(R"(<p aria-describedby="gone top">a</p>)")),
              page_has(R"(aria-describedby="top")"));
}

TEST(RenameId, WithAllThatRefersToIt) {
  EXPECT_THAT(
      fix(minimal_epub2().body(R"(<p id="1">a</p>)").replace("toc.ncx", "c1.xhtml", "c1.xhtml#1")),
      MendsTo("toc.ncx", HasSubstr("c1.xhtml#id-1")));
  EXPECT_THAT(fix(minimal_book().body(R"(<p id="top">a</p>)")),
              page_has(R"(<h1 id="top">One</h1><p>Text.</p><p id="top-2">)"));
  EXPECT_THAT(fix(minimal_book()
                      .replace("package.opf", R"(id="c1")", R"(id="1")")
                      .replace("package.opf", R"(idref="c1")", R"(idref="1")")),
              MendsTo("package.opf", HasSubstr(R"(idref="id-1")")));
  EXPECT_THAT(fix(with_second_page("<p>Two</p>")
                      .replace("package.opf", R"(id="c2")", R"(id="c1")")
                      .replace("package.opf", R"(idref="c2")", R"(idref="c1")")),
              MendsTo("package.opf", HasSubstr(R"(idref="c1-2")")));
}

TEST(RenameId, KeepsItsLooks) {
  EXPECT_THAT(
      fix(minimal_book()
              .item("s", "s.css", "text/css", "#top b, i{color:#fade}")
              .body(R"(<p id="top">a</p><p id="fade">b</p><p id="fade">c</p>)")),
      AllOf(MendsTo("s.css", "#top b, #top-alias b, i{color:#fade}"), page_has(R"(id="fade-2")")));
}

TEST(RenameId, KeepsTheItemInTheSpine) {
  EXPECT_THAT(fix(minimal_book().replace("package.opf", R"(id="title")", R"(id=" c1 ")")),
              MendsTo("package.opf", HasSubstr(R"(idref="c1-2")")));
}

TEST(CorrectLink, PromisesWhatCheckSuggests) {
  const Mended mended =
      fix(with_second_page("<p>Two</p>").body(R"(<a href="C2.xhtml">a</a><a href="#TOP">b</a>)"));
  EXPECT_THAT(mended, page_has(R"(<a href="c2.xhtml">a</a><a href="#top">)"));
  EXPECT_THAT(mended.before.findings, testing::Each(testing::Field(&Finding::fixable, true)));
}

}  // namespace
}  // namespace octavo::test
