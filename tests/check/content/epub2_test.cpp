#include "check/content/cases.hpp"
#include "check/content/dtbook.hpp"
#include "check/content/ncx.hpp"

namespace octavo::test {
namespace {

TEST(Epub2Grammars, AreWellFormedTables) {
  EXPECT_NO_THROW(checker::ncx_grammar().verify());
  EXPECT_NO_THROW(checker::dtbook_grammar().verify());
}

std::string ncx_entry(const std::string& name, std::string_view attributes, std::string_view src) {
  return '<' + name + ' ' + std::string(attributes) +
         "><navLabel><text>A</text></navLabel><content src='" + std::string(src) + "'/></" + name +
         '>';
}

TestBook with_nav_point(std::string_view attributes, std::string_view src) {
  return minimal_epub2()
      .body("<p id='a'/>")
      .replace("toc.ncx", "</navMap>", ncx_entry("navPoint", attributes, src) + "</navMap>");
}

TEST(NcxPlayOrder, CountsTheTargets) {
  expect_cases([](std::string_view attributes) { return with_nav_point(attributes, "c1.xhtml#a"); },
               {{"id='n2'"},
                {"id='n2' playOrder=' 02 '"},
                {"id='n2' playOrder='3'", "gap-in-play-order"},
                {"id='n2' playOrder='1'", "shared-play-order"},
                {"id='n2' playOrder='two'", "play-order-not-a-number"},
                {"id='n1'", "duplicate-ncx-id"}});
  expect_cases([](std::string_view attributes) { return with_nav_point(attributes, "c1.xhtml"); },
               {{"id='n2' playOrder='1'"}, {"id='n2' playOrder='2'", "split-play-order"}});
  EXPECT_THAT(check(minimal_epub2().replace("toc.ncx", R"(playOrder="1")", "playOrder='0'")),
              Reports("play-order-without-one").alone());
}

TEST(Ncx, LinksToDocuments) {
  expect_cases([](std::string_view src) { return with_nav_point("id='n2'", src); },
               {{"c2.xhtml", "referenced-file-missing"},
                {"c1.xhtml#b", "fragment-not-found"},
                {"", "link-to-non-document"}});
}

TEST(Ncx, GetsItsVersionAndNamespaceFromItsDtd) {
  const auto starting_with = [](std::string_view start) {
    return minimal_epub2().replace(
        "toc.ncx", R"(<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/" version="2005-1">)", start);
  };
  const std::string doctype =
      "<!DOCTYPE ncx PUBLIC '-//NISO//DTD ncx 2005-1//EN' "
      "'http://www.daisy.org/z3986/2005/ncx-2005-1.dtd'>";
  expect_cases(starting_with,
               {{doctype + "<ncx>"},
                {"<ncx xmlns='http://www.daisy.org/z3986/2005/ncx/'>", "attribute-missing"}});
  EXPECT_THAT(check(starting_with(doctype + "<ncx version='1'>")), Reports("RSC-005").alone());
}

TEST(Ncx, RepeatsTheIdentifierOfTheBook) {
  EXPECT_THAT(check(minimal_epub2().replace("toc.ncx", "urn:uuid:", "urn:other:")),
              Reports("ncx-identifier-mismatch").alone());
  EXPECT_THAT(check(minimal_epub2().replace("toc.ncx", "urn:", " urn:"), {.usage = true}),
              Reports("padded-ncx-identifier").alone());
}

TEST(Ncx, HasOneLabelForEachLanguage) {
  const std::string label = "<navLabel xml:lang='en'><text>A</text></navLabel>";
  EXPECT_THAT(check(minimal_epub2().replace("toc.ncx", "<content", label + label + "<content")),
              Reports("repeated-ncx-label-language"));
  EXPECT_THAT(check(minimal_epub2().replace("toc.ncx", ">One<", "> <"), {.usage = true}),
              Reports("empty-ncx-label").alone());
}

TEST(Ncx, ListsEachPageOnce) {
  const auto with_second_page = [](std::string_view attributes) {
    const std::string pages = ncx_entry("pageTarget", "type='normal' value='1'", "c1.xhtml") +
                              ncx_entry("pageTarget", attributes, "c1.xhtml");
    return minimal_epub2().replace("toc.ncx", "</ncx>", "<pageList>" + pages + "</pageList></ncx>");
  };
  expect_cases(with_second_page,
               {{"type='front' value='1'"}, {"type='normal' value='1'", "repeated-page-target"}});
  EXPECT_THAT(check(with_second_page("type='body'")), Reports("RSC-005").naming("body").alone());
}

TEST(Ncx, IsOutdatedIn34) {
  const TestBook book =
      minimal_book()
          .item("ncx", "toc.ncx", "application/x-dtbncx+xml", minimal_epub2().at("toc.ncx"))
          .replace("package.opf", "<spine", "<spine toc='ncx'");
  EXPECT_THAT(check(book, {.usage = true}), ReportsNothing());
  EXPECT_THAT(check(book, {.spec = Spec::epub34, .usage = true}), Reports("outdated-ncx").alone());
}

TestBook with_dtbook(std::string_view level) {
  return minimal_epub2()
      .item("d", "d.xml", "application/x-dtbook+xml",
            "<dtbook xmlns='http://www.daisy.org/z3986/2005/dtbook/'><head/><book><bodymatter>"
            "<level1 id='one'>" +
                std::string(level) + "</level1></bodymatter></book></dtbook>")
      .spine("<itemref idref='d'/>")
      .body("<p><a href='d.xml#one'>One</a></p>");
}

TEST(Dtbook, IsAContentDocumentOfEpub2) {
  expect_cases(with_dtbook,
               {{"<h1>One</h1><p><a href='https://example.org' external='true'>a</a></p>"},
                {"<p><a href='htp://example.org' external='true'>a</a></p>",
                 "unregistered-scheme-in-dtbook"},
                {"<img src='none.png' alt=''/>", "referenced-file-missing"}});
  EXPECT_THAT(check(with_dtbook("<h2>One</h2><p/>")), Reports("RSC-005").at("d.xml").alone());
}

TEST(LegacyDocument, IsOnlySearchedForLinks) {
  const CheckResult result =
      check(minimal_epub2()
                .item("h", "h.html", "text/html", xhtml11("<blink/><img src='none.png'/>"))
                .spine("<itemref idref='h'/>"));
  EXPECT_THAT(result, Reports("referenced-file-missing").at("h.html"));
  EXPECT_THAT(result, testing::Not(Reports("RSC-005")));
}

}  // namespace
}  // namespace octavo::test
