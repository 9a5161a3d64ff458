// Where EPUBCheck's verdict is not the one that the specifications alone would give.
#include <string>
#include <string_view>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "check/grammar/xsd_names.hpp"
#include "check/oddities/dates.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::Not;

/// With another start, up to the name of the root.
TestBook restarted(TestBook book, std::string_view file, std::string_view root,
                   std::string_view start) {
  const std::string text = book.at(file);
  const std::size_t end = text.find('>', text.find(fmt::format("<{}", root)));
  return book.replace(file, text.substr(0, end + 1), start);
}

std::string xhtml10_doctype(std::string_view flavour) {
  return fmt::format(R"(<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0//EN" )"
                     R"("http://www.w3.org/TR/xhtml1/DTD/xhtml1-{}.dtd">)",
                     flavour);
}

TEST(Verdict, AnIdHasTheCharactersOfXmlSchema) {
  for (const char* id : {"é", "a·b", "章1", "a\u0301", "한"})
    EXPECT_TRUE(checker::grammar::is_xsd_ncname(id)) << id;
  for (const char* id : {"a（b）", "·a", "a😀", "\u0132", "a:b", ""})
    EXPECT_FALSE(checker::grammar::is_xsd_ncname(id)) << id;
  EXPECT_THAT(check(minimal_epub2().body(R"x(<p id="a（b）">x</p>)x")),
              Reports("attribute-value-invalid").alone());
}

TEST(Verdict, ADateMayBeSloppy) {
  for (const char* date : {"2024-5", "1500-02-29", "2024-05-17T09:30"})
    EXPECT_TRUE(checker::oddities::is_date_to_epubcheck(date)) << date;
  for (const char* date : {"2024-13", "1900-02-29", "2024-05-17T09:30+02"})
    EXPECT_FALSE(checker::oddities::is_date_to_epubcheck(date)) << date;
}

TEST(Verdict, ADtdSuppliesAttributesOnlyInEpub2) {
  const std::string start = R"(<!DOCTYPE ncx PUBLIC "-//NISO//DTD ncx 2005-1//EN" )"
                            R"("http://www.daisy.org/z3986/2005/ncx-2005-1.dtd">)"
                            R"(<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/">)";
  const TestBook old = restarted(minimal_epub2(), "toc.ncx", "ncx", start);
  EXPECT_THAT(check(old), ReportsNothing());
  EXPECT_THAT(check(minimal_book()
                        .item("ncx", "toc.ncx", "application/x-dtbncx+xml", old.at("toc.ncx"))
                        .replace("package.opf", "<spine", R"(<spine toc="ncx")")),
              Reports("attribute-missing").naming("version"));
}

TEST(Verdict, TheDtdsOfEpub2SupplyNamespaces) {
  EXPECT_THAT(
      check(restarted(minimal_epub2(), "c1.xhtml", "html", xhtml10_doctype("strict") + "<html>")),
      Reports("HTM-004").alone());
  EXPECT_THAT(check(minimal_epub2().item("s", "s.svg", "image/svg+xml",
                                         R"(<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" )"
                                         R"("http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">)"
                                         R"(<svg><g id="g"/><use xlink:href="#g"/></svg>)")),
              ReportsNothing());
}

TEST(Verdict, TheTransitionalDtdClearsEachBreak) {
  const auto with = [](std::string_view flavour) {
    return check(
        restarted(minimal_epub2().body("<p><br/></p>"), "c1.xhtml", "html",
                  xhtml10_doctype(flavour) + R"(<html xmlns="http://www.w3.org/1999/xhtml">)"));
  };
  EXPECT_THAT(with("transitional"), Reports("br-cleared-by-dtd"));
  EXPECT_THAT(with("strict"), Reports("HTM-004").alone());
}

TEST(Verdict, StrayTextCountsBeforeAFatalError) {
  EXPECT_THAT(check(minimal_book().body("<p><br>x</p>")), Reports("text-misplaced"));
}

TEST(Verdict, ARoleIsJudgedInEpub3Too) {
  EXPECT_THAT(
      check(minimal_book().metadata(
          R"(<dc:creator xmlns:o="http://www.idpf.org/2007/opf" o:role="writer">A</dc:creator>)")),
      Reports("OPF-052"));
}

TEST(Verdict, TheGrammarOfTheNcxTakesAnyUrl) {
  const auto result = check(minimal_epub2().replace("toc.ncx", "c1.xhtml", "50%.xhtml"));
  EXPECT_THAT(result, Reports("RSC-020"));
  EXPECT_THAT(result, Not(Reports("RSC-005")));
}

TEST(Verdict, ForeignMarkupInTheContainerIsSaidToBeAllowed) {
  const auto with = [](std::string_view from, std::string_view to) {
    return check(minimal_book().replace("container.xml", from, to));
  };
  EXPECT_THAT(with("<rootfiles", R"(<x:a xmlns:x="urn:x">t<b/></x:a><rootfiles)"),
              Reports("container-foreign-element").naming("EPUB allows").alone());
  EXPECT_THAT(with("<rootfile ", R"(<rootfile xml:lang="en" )"),
              Reports("container-foreign-attribute").naming("xml:lang").alone());
  EXPECT_THAT(with("<rootfile ", R"(<rootfile lang="en" )"),
              Reports("attribute-not-allowed").alone());
}

TEST(Verdict, APaintMayNotBeQuoted) {
  const TestBook book = minimal_book().item(
      "s", "s.svg", "image/svg+xml",
      R"x(<svg xmlns="http://www.w3.org/2000/svg"><pattern id="p"/><g fill="url('#p')"/></svg>)x");
  EXPECT_THAT(check(book), Reports("paint-url-quoted").alone());
  EXPECT_THAT(check(book, {.spec = Spec::epub34}), ReportsNothing());
}

TEST(Verdict, InlineCssIsNoUseOfRemoteResources) {
  EXPECT_THAT(
      check(
          minimal_book()
              .head("<style>@font-face { src: url(https://example.org/f.otf) }</style>")
              .manifest(R"(<item id="f" href="https://example.org/f.otf" media-type="font/otf"/>)")
              .replace("package.opf", R"(id="c1")", R"(id="c1" properties="remote-resources")")),
      Reports("remote-resources-only-in-css").alone());
}

TEST(Verdict, AnOverlookedQueryIsPartOfTheName) {
  EXPECT_THAT(
      check(
          minimal_book()
              .manifest(R"(<item id="a" href="https://example.org/a.mp3" media-type="audio/mpeg"/>)"
                        R"(<item id="s" href="s.css?v=1" media-type="text/css"/>)")
              .put("EPUB/s.css", "")),
      Reports("RSC-001"));
}

TEST(Verdict, MetadataHasNoAttributesInEpub34) {
  const TestBook book = minimal_book().replace("package.opf", "<metadata", R"(<metadata id="m")");
  EXPECT_THAT(check(book), ReportsNothing());
  EXPECT_THAT(check(book, {.spec = Spec::epub34}), Reports("attribute-not-allowed").alone());
}

TEST(Verdict, AFirstRenditionWithoutAVersionEndsTheCheck) {
  TestBook book = minimal_book();
  book.put("EPUB/second.opf", book.at("package.opf"))
      .replace("container.xml", "</rootfiles>",
               R"(<rootfile full-path="EPUB/second.opf" )"
               R"(media-type="application/oebps-package+xml"/></rootfiles>)")
      .replace("package.opf", R"(version="3.0")", "");
  EXPECT_THAT(check(book), Reports("OPF-001").alone());
}

TEST(Verdict, ALonePackageKeepsToItsFolder) {
  const TestBook book =
      minimal_book().manifest(R"(<item id="s" href="../s.css" media-type="text/css"/>)");
  EXPECT_THAT(check_bytes(book.at("package.opf"), {.mode = CheckMode::package}),
              Reports("PKG-009").alone());
}

TEST(Verdict, RolesDependOnParentsAndTypes) {
  for (const char* markup :
       {R"(<menu><li role="separator">x</li></menu>)",
        R"(<p><button type="reset" role="tab">x</button></p>)",
        R"(<p><input type="checkbox" role="switch" aria-checked="true"/></p>)"}) {
    EXPECT_THAT(check(minimal_book().body(markup)), Reports("RSC-005").alone()) << markup;
  }
  EXPECT_THAT(check(minimal_book().head(R"(<meta property="a:b" content="c" role="none"/>)")),
              Reports("aria-role-not-allowed").alone());
  EXPECT_THAT(
      check(minimal_book().body(R"(<ul><li role="separator">x</li></ul><embed aria-sort="x"/>)")),
      ReportsNothing());
}

}  // namespace
}  // namespace octavo::test
