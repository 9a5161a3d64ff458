#include <string>
#include <string_view>

#include "check/content/cases.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

constexpr std::string_view missing = "overlooked-missing-file";
constexpr std::string_view url_fault = "overlooked-url-fault";

/// With an image and a document outside the spine in the manifest, and an image that is not there.
TestBook book_with_targets() {
  return minimal_book()
      .item("i", "i.png", "image/png", png())
      .item("aside", "aside.xhtml", "application/xhtml+xml", xhtml("<p>Aside</p>"))
      .put("EPUB/unlisted.png", png());
}

TestBook with_drawing(std::string_view content) {
  return book_with_targets().item("s", "s.svg", "image/svg+xml", svg_document(content));
}

TEST(UnfollowedUrl, IsJudgedInTheHead) {
  expect_cases(
      [](std::string_view markup) { return book_with_targets().head(markup); },
      {
          {R"(<link rel="icon" href="i.png"/>)"},
          {R"(<link rel="next" href="https://example.org/"/>)"},
          {R"(<link rel="icon" href="no.png"/>)", missing},
          {R"(<link rel="next" href="no.xhtml"/>)", missing},
          {R"(<link rel="icon" href="unlisted.png"/>)", url_fault},
          {R"(<link rel="icon" href="https://example.org/i.png"/>)", url_fault},
          {R"(<link rel="preload" href="i.png" imagesrcset="no.png 2x"/>)", missing},
          {R"(<link rel="help" href="../META-INF/container.xml"/>)", "reserved-file-referenced"},
          {R"(<meta http-equiv="refresh" content="5"/>)"},
          {R"(<meta http-equiv="refresh" content="0; URL='c1.xhtml'"/>)"},
          {R"(<meta http-equiv="refresh" content="0;url=no.xhtml"/>)", missing},
          {R"(<meta http-equiv="refresh" content="0;url=aside.xhtml"/>)", url_fault},
          {R"(<meta http-equiv="refresh" content="0;url=data:,x"/>)", url_fault},
          {R"(<?xml-stylesheet href="no.css"?>)", missing},
      });
}

TEST(UnfollowedUrl, IsJudgedInAForm) {
  TestBook book = book_with_targets();
  expect_cases(in_body_of(with_properties(book, "scripted")),
               {
                   {R"(<form action="c1.xhtml?q"/>)"},
                   {R"(<form action="no.xhtml"/>)", missing},
                   {R"(<form action="aside.xhtml"/>)", url_fault},
                   {R"(<form action="file:///a"/>)", url_fault},
                   {R"(<form><button formaction="no.xhtml">Go</button></form>)", missing},
               });
}

TEST(UnfollowedUrl, IsJudgedInSvg) {
  expect_cases(with_drawing, {
                                 {R"(<image href="i.png"/><use href="#a" id="a"/>)"},
                                 {R"(<a href="https://example.org/"/>)"},
                                 {R"(<image href="https://example.org/i.png"/>)", url_fault},
                                 {R"(<image href="unlisted.png"/>)", url_fault},
                                 {R"(<image href="/EPUB/i.png"/>)", url_fault},
                                 {R"(<a href="aside.xhtml"/>)", url_fault},
                                 {R"(<a href="data:,x"/>)", url_fault},
                                 {R"x(<g filter="url(no.svg#f)"/>)x", missing},
                                 {R"x(<g style="fill: url(no.svg#f)"/>)x", missing},
                                 {R"(<textPath xlink:href="no.svg#p"/>)", missing},
                             });
}

TEST(UnfollowedUrl, IsJudgedInTheFunctionsOfCss) {
  expect_cases(
      [](std::string_view value) {
        return book_with_targets().item("s", "s.css", "text/css",
                                        "p { background: " + std::string(value) + " }");
      },
      {
          {R"(image-set("i.png" 1x type("image/png")))"},
          {R"(image-set("no.png" 1x))", missing},
          {R"(-webkit-image-set(url(no.png) 1x))", missing},
          {R"(cross-fade(url("no.png"), url(i.png)))", missing},
          {R"(image-set("https://example.org/i.png" 1x))", url_fault},
      });
}

TEST(UnfollowedUrl, IsNoFileUrlInAnyCase) {
  EXPECT_THAT(check(minimal_book().body(R"(<a href="FILE:///a">A</a>)")),
              Reports(url_fault).alone());
}

TEST(Scripting, OfAnyKindIsDeclared) {
  expect_cases(in_body_of(minimal_book()),
               {
                   {R"(<script type="application/ld+json">{}</script>)"},
                   {R"(<script type="module">1</script>)", "script-not-declared"},
                   {R"(<p onpointerdown="1">A</p>)", "script-not-declared"},
                   {R"(<a href="javascript:1">A</a>)", "script-not-declared"},
               });
}

TEST(Scripting, OpensNoDataUrl) {
  TestBook book = minimal_book();
  expect_cases(in_body_of(with_properties(book, "scripted")),
               {
                   {R"(<script>window.open("c1.xhtml")</script>)"},
                   {R"(<script>window.open( "data:,x")</script>)", "script-opens-data-url"},
               });
  EXPECT_THAT(check(minimal_book().item("j", "j.js", "text/javascript", "window.open('data:,')")),
              Reports("script-opens-data-url").alone());
}

TEST(SvgDocument, HasOnlyWhatSvgAllows) {
  expect_cases(with_drawing,
               {
                   {R"(<title>A <b xmlns="http://www.w3.org/1999/xhtml">B</b></title><g/>)"},
                   {R"(<title><svg/></title>)", "svg-title-with-foreign-markup"},
                   {R"(<g><rectangle/></g>)", "svg-element-unknown"},
                   {R"(<include xmlns="http://www.w3.org/2001/XInclude"/>)", "xinclude-used"},
                   {R"(<g xml:lang="fr-a-b-c"/>)", "language-tag-malformed"},
               });
}

TEST(FixedPage, HasAnArea) {
  const auto fixed = [](TestBook book) {
    return book.metadata(R"(<meta property="rendition:layout">pre-paginated</meta>)");
  };
  EXPECT_THAT(
      check(fixed(minimal_book().head(R"(<meta name="viewport" content="width=5,height=0"/>)"))),
      Reports("page-without-area").alone());
  expect_cases(
      [&](std::string_view box) {
        return fixed(minimal_book()
                         .head(R"(<meta name="viewport" content="width=5,height=0.5"/>)")
                         .item("s", "s.svg", "image/svg+xml", svg_document("", box))
                         .spine(R"(<itemref idref="s"/>)"));
      },
      {{R"(viewBox="-1,0, 5 5")"},
       {R"(viewBox="0 0 5 0")", "page-without-area"},
       {R"(viewBox="wide")", "page-without-area"}});
}

TestBook with_nav(const TestBook& book, const std::string& type, std::string_view entries) {
  return TestBook(book).replace(
      "nav.xhtml", "</body>",
      "<nav epub:type='" + type + "'><ol>" + std::string(entries) + "</ol></nav></body>");
}

TEST(NavEntry, HasALabelAndATarget) {
  expect_cases(
      [](std::string_view entry) { return with_nav(book_with_targets(), "page-list", entry); },
      {
          {R"(<li><a href="c1.xhtml">1 <img src="i.png" alt=""/></a></li>)"},
          {R"(<li><a href="c1.xhtml" title="1">1 <img src="i.png"/></a></li>)"},
          {R"(<li><a href="c1.xhtml">1 <img src="i.png"/></a></li>)", "nav-label-needs-title"},
          {R"(<li><a href="c1.xhtml" aria-label="1"/></li>)", "nav-label-only-aria"},
          {R"(<li><a>1</a></li>)", "nav-link-without-target"},
          {R"(<li><a href="">1</a></li>)", url_fault},
      });
}

TEST(NavEntry, IsNoLandmarkTwice) {
  EXPECT_THAT(check(with_nav(minimal_book(), "landmarks",
                             R"(<li><a epub:type="bodymatter" href="c1.xhtml">A</a></li>
<li><a epub:type="bodymatter" href="./c1.xhtml">B</a></li>)")),
              Reports("landmark-repeated-by-other-url").alone());
}

TEST(NavEntry, FollowsThePagesInPackages32) {
  const auto check_pages = [](const std::string& first, const std::string& second) {
    return check(with_nav(minimal_book().body(R"(<p id="b">B</p>)"), "page-list",
                          "<li><a href='c1.xhtml#" + first + "'>1</a></li><li><a href='c1.xhtml#" +
                              second + "'>2</a></li>"),
                 {.usage = true});
  };
  EXPECT_THAT(check_pages("top", "b"), ReportsNothing());
  EXPECT_THAT(check_pages("b", "top"), Reports("pages-against-reading-order").as(Severity::usage));
}

TEST(NonLinearItem, IsReachedFromTheMainText) {
  TestBook book =
      minimal_book()
          .item("a", "a.xhtml", "application/xhtml+xml", xhtml("<a href='b.xhtml'>B</a>"))
          .item("b", "b.xhtml", "application/xhtml+xml", xhtml("<a href='a.xhtml'>A</a>"))
          .spine(R"(<itemref idref="a" linear="no"/><itemref idref="b" linear="no"/>)");
  EXPECT_THAT(check(book), Reports("non-linear-item-cut-off").naming("b.xhtml"));
  EXPECT_THAT(check(book.body("<a href='a.xhtml'>A</a>")), ReportsNothing());
}

}  // namespace
}  // namespace octavo::test
