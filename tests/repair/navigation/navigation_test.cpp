#include <gmock/gmock.h>

#include "support/mending.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TestBook with_nav(std::string_view more) {
  return minimal_book().replace("nav.xhtml", "</nav>", "</nav>" + std::string(more));
}

TEST(WriteNcx, IfAbsentOrEmpty) {
  const auto lists_the_page = MendsTo("toc.ncx", HasSubstr(R"(<content src="c1.xhtml"/>)"));
  EXPECT_THAT(fix(minimal_epub2().remove("toc.ncx")), lists_the_page);
  EXPECT_THAT(fix(minimal_epub2().put("EPUB/toc.ncx", "")), lists_the_page);
  EXPECT_THAT(fix(minimal_epub2()
                      .replace("toc.ncx", "<navPoint ", "<!--")
                      .replace("toc.ncx", "</navPoint>", "-->")),
              lists_the_page);
  EXPECT_THAT(fix(minimal_epub2()
                      .remove("toc.ncx")
                      .replace("package.opf", R"( toc="ncx")", "")
                      .replace("package.opf", R"(<item id="ncx")", "<!--")
                      .replace("package.opf", R"(dtbncx+xml"/>)", "-->")),
              lists_the_page);
}

TEST(NameNcx, InTheSpine) {
  EXPECT_THAT(fix(minimal_epub2().replace("package.opf", R"( toc="ncx")", "")),
              MendsTo("package.opf", HasSubstr(R"(toc="ncx")")));
}

TEST(Ncx, GetsItsIdentifierNumbersAndIds) {
  EXPECT_THAT(fix(minimal_epub2().replace("toc.ncx", "urn:uuid:", "other:")),
              MendsTo("toc.ncx", HasSubstr("urn:uuid:")));
  EXPECT_THAT(fix(minimal_epub2().replace("toc.ncx", R"(playOrder="1")", R"(playOrder="7")")),
              MendsTo("toc.ncx", HasSubstr(R"(playOrder="1")")));
  EXPECT_THAT(fix(minimal_epub2().replace("toc.ncx", R"(id="n1" )", "")),
              MendsTo("toc.ncx", HasSubstr(R"(id="navPoint-1")")));
}

TEST(CompleteNcx, FromTheBook) {
  EXPECT_THAT(
      fix(minimal_epub2()
              .replace("toc.ncx", "<docTitle><text>Minimal</text></docTitle>", "")
              .replace("toc.ncx", "<meta ", "<link ")
              .replace("toc.ncx", ">One<", "><b>O</b>ne<")),
      MendsTo("toc.ncx", AllOf(HasSubstr(">Minimal<"), HasSubstr("<meta "), HasSubstr(">One<"))));
}

TEST(RemoveNcxRepeat, KeepsBothPages) {
  const std::string page =
      R"(<pageTarget type="normal" value="7"><navLabel><text>7</text></navLabel><content src="c1.xhtml"/></pageTarget>)";
  EXPECT_THAT(fix(minimal_epub2().replace("toc.ncx", "</ncx>",
                                          "<pageList>" + page + page + "</pageList></ncx>")),
              MendsTo("toc.ncx", HasSubstr(R"(<pageTarget type="normal">)")));
}

TEST(RemoveNcxEntry, KeepsOneWithLiveChildren) {
  const Mended mended = fix(
      minimal_epub2()
          .replace(
              "toc.ncx", "<navPoint ",
              R"(<navPoint id="p"><navLabel><text>Part</text></navLabel><content src="gone.xhtml"/><navPoint )")
          .replace(
              "toc.ncx", "</navMap>",
              R"(</navPoint><navPoint id="q"><navLabel><text>Lost</text></navLabel><content src="gone.xhtml"/></navPoint></navMap>)"),
      thoroughly);
  EXPECT_THAT(mended, MendsTo("toc.ncx", AllOf(HasSubstr("Part"), Not(HasSubstr("Lost")))));
}

TEST(ConvertPageMap, ToAPageList) {
  EXPECT_THAT(
      fix(minimal_epub2()
              .item("m", "map.xml", "application/oebps-page-map+xml",
                    R"(<page-map><page name="iv" href="c1.xhtml#top"/></page-map>)")
              .replace("package.opf", "<spine", R"(<spine page-map="m")")),
      MendsTo("toc.ncx", HasSubstr(R"(<text>iv</text></navLabel><content src="c1.xhtml#top"/>)")));
}

TEST(RemoveEmptyList, WithItsNav) {
  EXPECT_THAT(fix(minimal_book().replace("nav.xhtml", "</a>", "</a><ol/>")),
              MendsTo("nav.xhtml", HasSubstr("</a></li>")));
  EXPECT_THAT(fix(with_nav(R"(<nav epub:type="landmarks"><ol> </ol></nav>)")),
              MendsTo("nav.xhtml", Not(HasSubstr("landmarks"))));
}

TEST(RemoveEmptyList, KeepsAHeadingThatAReaderSees) {
  EXPECT_THAT(fix(with_nav(R"(<nav epub:type="page-list"><h2>Pages</h2><ol/></nav>)")
                      .spine(R"(<itemref idref="nav"/>)")),
              MendsTo("nav.xhtml", HasSubstr("<nav><h2>Pages</h2></nav>")));
}

TEST(RemoveEmptyList, FillsTheTableOfContents) {
  EXPECT_THAT(
      fix(minimal_book().replace("nav.xhtml", R"(<li><a href="c1.xhtml">One</a></li>)", "")),
      MendsTo("EPUB/nav.xhtml", HasSubstr(R"(href="c1.xhtml")")));
}

TEST(LabelNavEntry, ByTheHeadingOfItsPage) {
  EXPECT_THAT(
      fix(minimal_book().replace("nav.xhtml", "One", "")),
      AllOf(MendsTo("nav.xhtml", HasSubstr(">One</a>")), UsesRepair("label-nav-entry", true)));
  EXPECT_THAT(fix(minimal_book().replace("nav.xhtml", "One", "<span/>First")),
              MendsTo("nav.xhtml", HasSubstr(R"(">First</a>)")));
}

TEST(RemoveRepeatedLandmark, KeepsTheFirst) {
  EXPECT_THAT(
      fix(with_nav(
          R"(<nav epub:type="landmarks"><ol><li><a epub:type="toc" href="c1.xhtml">A</a></li><li><a epub:type="toc" href="c1.xhtml">B</a></li></ol></nav>)")),
      MendsTo("nav.xhtml", HasSubstr(">A</a></li></ol>")));
}

TEST(WriteNavigation, OrFindsTheDocument) {
  EXPECT_THAT(fix(minimal_book().remove("nav.xhtml")),
              MendsTo("nav.xhtml", HasSubstr(R"(href="c1.xhtml")")));
  EXPECT_THAT(
      fix(minimal_book().replace("package.opf", R"( properties="nav")", "")),
      MendsTo("package.opf", AllOf(HasSubstr(R"(properties="nav")"), Not(HasSubstr("nav-2")))));
}

TEST(WriteNavigation, KeepsAFaultyOneAsAPage) {
  const std::string page =
      xhtml(R"(<nav epub:type="toc"><ul><li><p><a href="c1.xhtml">First</a></p></li></ul></nav>)");
  const Mended mended = fix(minimal_book().put("EPUB/nav.xhtml", page));
  EXPECT_THAT(mended, MendsTo("EPUB/nav.xhtml", page));
  EXPECT_THAT(mended, MendsTo("nav-2.xhtml", HasSubstr(">First</a>")));
}

TEST(LinkNonLinearItem, KeepsTheReadingOrder) {
  const Mended mended =
      fix(minimal_book()
              .item("c2", "c2.xhtml", "application/xhtml+xml", xhtml("<h1>Notes</h1>"))
              .spine(R"(<itemref idref="c2" linear="no"/>)"));
  EXPECT_THAT(mended, MendsTo("nav.xhtml", HasSubstr(R"(<a href="c2.xhtml">Notes</a>)")));
  EXPECT_THAT(mended, MendsTo("package.opf", HasSubstr(R"(linear="no")")));
}

TEST(RemoveDeadReference, KeepsTheLabelOfARemoteEntry) {
  EXPECT_THAT(fix(minimal_book().replace("nav.xhtml", "</ol>",
                                         R"(<li><a href="https://example.org/">Web</a></li></ol>)"),
                  thoroughly),
              MendsTo("nav.xhtml", HasSubstr("<a>Web</a>")));
}

}  // namespace
}  // namespace octavo::test
