#include "check/content/cases.hpp"

namespace octavo::test {
namespace {

TestBook with_toc_entries(std::string_view entries) {
  return minimal_book()
      .item("c2", "c2.xhtml", "application/xhtml+xml", xhtml("<p id='a'/><p id='b'/>"))
      .item("png", "a.png", "image/png", png())
      .spine("<itemref idref='c2'/>")
      .replace("nav.xhtml", "</ol>", std::string(entries) + "</ol>");
}

TEST(NavEntry, IsALinkOrASpanWithAList) {
  expect_cases(with_toc_entries,
               {{"<li><span>Part</span><ol><li><a href='c2.xhtml'>Two</a></li></ol></li>"},
                {"<li><span>Part</span></li>", "incomplete-nav-element"},
                {"<li><a href='c2.xhtml'><p>Two</p></a></li>", "element-out-of-place-in-nav"},
                {"<li/>", "incomplete-nav-element"},
                {"<li><a href='c2.xhtml'>Two</a><ol/></li>", "incomplete-nav-element"},
                {"<li>2. <a href='c2.xhtml'>Two</a></li>", "loose-text-in-nav"},
                {"<li><a href='c2.xhtml'>Two</a><br/></li>", "element-out-of-place-in-nav"}});
}

TEST(NavEntry, HasALabel) {
  expect_cases(with_toc_entries,
               {{"<li><a href='c2.xhtml'><img src='a.png' alt='Two'/></a></li>"},
                {"<li><a href='c2.xhtml' aria-label='Two'/></li>", "nav-label-only-aria"},
                {"<li><a href='c2.xhtml'> </a></li>", "empty-nav-label"},
                {"<li><a href='c2.xhtml'><img src='a.png' alt=''/></a></li>", "empty-nav-label"}});
}

TEST(NavEntry, FollowsTheReadingOrder) {
  expect_cases(with_toc_entries,
               {{"<li><a href='c2.xhtml#a'>A</a></li><li><a href='c2.xhtml#b'>B</a></li>"},
                {"<li><a href='c2.xhtml#b'>B</a></li><li><a href='c2.xhtml#a'>A</a></li>",
                 "toc-against-document-order"},
                {"<li><a href='c2.xhtml#a'>A</a></li><li><a href='c2.xhtml'>Two</a></li>",
                 "toc-against-document-order"},
                {"<li><a href='c2.xhtml'>Two</a></li><li><a href='c1.xhtml'>One</a></li>",
                 "toc-against-spine-order"},
                {"<li><a href='https://example.org'>Shop</a></li>", "remote-nav-link"}});
}

/// In `navs`, @ stands for an entry.
TestBook with_navs(std::string_view navs) {
  std::string markup;
  for (const char c : navs) {
    markup += c == '@' ? "<li><a epub:type='toc' href='c1.xhtml'>One</a></li>" : std::string(1, c);
  }
  return minimal_book().replace("nav.xhtml", "</body>", markup + "</body>");
}

TEST(NavElement, KeepsTheRulesOfItsType) {
  expect_cases(
      with_navs,
      {{"<nav><p>Without a type, anything goes</p></nav>"},
       {"<nav epub:type='lot'><h2>Tables</h2><ol>@</ol></nav>"},
       {"<nav epub:type='lot'><ol>@</ol></nav>", "other-nav-without-heading"},
       {"<nav epub:type='lot'><h2/><ol>@</ol></nav>", "empty-nav-label"},
       {"<nav epub:type='toc'><ol>@</ol></nav>", "repeated-nav"},
       {"<nav epub:type='page-list'><p>Pages</p><ol>@</ol></nav>", "element-out-of-place-in-nav"},
       {"<nav epub:type='page-list'><ol><li><span>A</span><ol>@</ol></li></ol></nav>",
        "nested-list-in-flat-nav"},
       {"<nav epub:type='landmarks'><ol>@@</ol></nav>", "repeated-landmark"},
       {"<nav epub:type='landmarks'><ol><li><a href='c1.xhtml'>One</a></li></ol></nav>",
        "landmark-without-type"}});
}

TEST(NavigationDocument, IsUnknownToEpub2) {
  const CheckOptions epub2{.mode = CheckMode::navigation, .document_version = EpubVersion::epub2};
  EXPECT_THAT(check_bytes(minimal_book().at("nav.xhtml"), epub2),
              Reports("navigation-document-in-epub2").alone());
}

TEST(NavigationDocument, NeedsATableOfContents) {
  EXPECT_THAT(check_bytes(xhtml("<p/>"), {.mode = CheckMode::navigation}),
              Reports("navigation-without-toc").alone());
  EXPECT_THAT(check_bytes(xhtml("<p/>"), {.mode = CheckMode::xhtml}), ReportsNothing());
}

}  // namespace
}  // namespace octavo::test
