#include <gmock/gmock.h>

#include "support/opened.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

TEST(ReadNavigation, GivesTheListsOfTheNavigationDocument) {
  const Publication book = opened(minimal_book().put("EPUB/nav.xhtml", xhtml(R"(
      <nav epub:type="landmarks"><ol><li><a epub:type="bodymatter" href="c1.xhtml">Start</a></li></ol></nav>
      <nav epub:type="toc"><h1>Contents</h1><ol><li><span>Part</span><ol hidden="">
        <li><p><a href="c1.xhtml#a%20b"><b>I</b>
           <ruby>草<rt>くさ</rt></ruby><img alt="!"/></a></p></li></ol></li>
        <li><a href="lost.xhtml" title="Lost"/></li></ol></nav>
      <nav epub:type="page-list"><ol><li><a href="c1.xhtml#p1">1</a></li></ol></nav>
      <nav epub:type="loi"><h2>Figures</h2><ol><li><a href="https://example.org/">F</a></li></ol></nav>)")));
  const Navigation& navigation = book.navigation();
  EXPECT_EQ(outline(navigation.toc), "Part(I 草!>EPUB/c1.xhtml#a b), Lost");
  EXPECT_TRUE(navigation.toc.at(0).children.at(0).hidden);
  EXPECT_EQ(outline(navigation.page_list), "1>EPUB/c1.xhtml#p1");
  EXPECT_EQ(navigation.landmarks.at(0).type, "bodymatter");
  EXPECT_EQ(navigation.other_lists.at(0).label, "Figures");
  EXPECT_TRUE(navigation.other_lists.at(0).entries.at(0).target.value().remote);
}

TEST(ReadNavigation, GivesThoseOfTheNcxAndTheGuide) {
  const Publication book = opened(
      minimal_epub2()
          .replace(
              "toc.ncx", "</navPoint>",
              R"(<navPoint><navLabel><text>A&nbsp;B</text></navLabel><content src="C1.xhtml#b"/></navPoint></navPoint>)")
          .replace(
              "toc.ncx", "</ncx>",
              R"(<pageList><pageTarget value="7"><content src="c1.xhtml"/></pageTarget></pageList></ncx>)")
          .replace(
              "package.opf", "</package>",
              R"(<guide><reference type="text" title="Start" href="c1.xhtml"/></guide></package>)"));
  EXPECT_EQ(outline(book.navigation().toc), "One>EPUB/c1.xhtml(A\u00A0B>EPUB/c1.xhtml#b)");
  EXPECT_EQ(outline(book.navigation().page_list), "7>EPUB/c1.xhtml");
  EXPECT_EQ(book.navigation().guide.at(0).type, "text");
  EXPECT_EQ(book.navigation().landmarks.at(0).type, "bodymatter");
}

TEST(ReadNavigation, FindsATableOfContentsThatIsWronglyDeclared) {
  const auto with_ncx = [] {
    return minimal_book().put("EPUB/toc.ncx", minimal_epub2().at("toc.ncx"));
  };
  for (const TestBook& book :
       {minimal_book().replace("package.opf", R"( properties="nav")", ""),
        minimal_book().replace("nav.xhtml", R"( epub:type="toc")", ""),
        minimal_book().put("EPUB/nav.xhtml", xhtml(R"(<p><a href="c1.xhtml">One</a></p>)")),
        with_ncx().replace("nav.xhtml", "c1.xhtml", "lost.xhtml"),
        with_ncx().put("EPUB/nav.xhtml", xhtml(R"(<nav epub:type="toc"><ol/></nav>)")),
        with_ncx().remove("nav.xhtml"),
        minimal_epub2().replace("package.opf", R"(toc="ncx")", R"(toc="c1")"),
        minimal_epub2()
            .remove("toc.ncx")
            .put("EPUB/x.html", xhtml(R"(<a href="c1.xhtml">One</a>)"))
            .replace("package.opf", "</package>",
                     R"(<guide><reference type="toc" href="x.html"/></guide></package>)")}) {
    const Publication publication = opened(book);
    EXPECT_EQ(outline(publication.navigation().toc), "One>EPUB/c1.xhtml");
    EXPECT_THAT(described(publication.recoveries()), HasSubstr("table of contents is taken from"));
  }
}

TEST(ReadNavigation, FallsBackOnHeadingsThenTitlesThenFileNames) {
  const Publication book = opened(minimal_book()
                                      .remove("nav.xhtml")
                                      .item("c2", "c2.xhtml", "application/xhtml+xml",
                                            xhtml(std::string(9000, 'x') + "<h1>Late</h1>"))
                                      .item("p", "map.png", "image/png", png())
                                      .spine(R"(<itemref idref="c2"/><itemref idref="p"/>)"));
  EXPECT_EQ(outline(book.navigation().toc),
            "One>EPUB/c1.xhtml, Title>EPUB/c2.xhtml, map>EPUB/map.png");
}

TEST(Navigation, ReadsLabelsAsItReadsPages) {
  const char* const label = "II<br/>Over<span hidden=''>7</span><div>the</div>Sea";
  EXPECT_EQ(opened(minimal_book().replace("nav.xhtml", "One", label)).navigation().toc.at(0).label,
            "II Over the Sea");
  EXPECT_EQ(opened(minimal_epub2().replace("toc.ncx", "One", label)).navigation().toc.at(0).label,
            "II Over the Sea");
  EXPECT_EQ(opened(minimal_book().replace("nav.xhtml", "One", "<b hidden=''>All</b>"))
                .navigation()
                .toc.at(0)
                .label,
            "All");
}

}  // namespace
}  // namespace octavo::test
