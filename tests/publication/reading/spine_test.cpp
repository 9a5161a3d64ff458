#include <gmock/gmock.h>

#include "support/opened.hpp"

namespace octavo::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TestBook with_second_chapter(std::string_view id = "c2") {
  return minimal_book().item(id, "two.xhtml", "application/xhtml+xml", xhtml("Two"));
}

TEST(ReadSpine, AppliesTheFirstOfEachOverride) {
  const Publication book = opened(
      with_second_chapter()
          .metadata(
              R"(<meta property="rendition:layout">pre-paginated</meta><meta property="rendition:spread">portrait</meta>)")
          .spine(
              R"(<itemref idref="c2" linear="no" properties="rendition:layout-reflowable page-spread-left
         rendition:layout-pre-paginated rendition:page-spread-center rendition:flow-scrolled-doc"/>)"));
  EXPECT_EQ(book.spine().at(0).presentation,
            (Presentation{.layout = Layout::pre_paginated, .spread = Spread::both}));
  EXPECT_EQ(book.spine().at(1).presentation,
            (Presentation{.spread = Spread::both, .flow = Flow::scrolled_doc}));
  EXPECT_EQ(book.spine().at(1).page_side, PageSide::left);
  EXPECT_FALSE(book.spine().at(1).linear);
}

TEST(ReadSpine, KnowsApplesFixedLayout) {
  const TestBook book = minimal_epub2().put(
      "META-INF/com.apple.ibooks.display-options.xml",
      R"(<display_options><platform name="*"><option name="fixed-layout">true</option></platform></display_options>)");
  EXPECT_EQ(opened(book).presentation().layout, Layout::pre_paginated);
}

TEST(ReadSpine, ProgressesAsTheLanguageDoesUnlessTold) {
  TestBook book = minimal_book().replace("package.opf", ">en<", ">ar-EG<");
  EXPECT_EQ(opened(book).page_progression(), Direction::rtl);
  book.replace("package.opf", "<spine", R"(<spine page-progression-direction="ltr")");
  EXPECT_EQ(opened(book).page_progression(), Direction::ltr);
}

TEST(ReadSpine, GivesPageSizes) {
  const Publication book =
      opened(minimal_book()
                 .head(R"(<meta name="viewport" content="width=600, height=800"/>)")
                 .item("s", "a.svg", "image/svg+xml",
                       R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30,40"/>)")
                 .item("p", "a.png", "image/png", png()));
  EXPECT_EQ(book.page_size("EPUB/c1.xhtml").value().height, 800);
  EXPECT_EQ(book.page_size("EPUB/a.svg").value().height, 40);
  EXPECT_EQ(book.page_size("EPUB/a.png").value().height, 1);
  EXPECT_FALSE(book.page_size("EPUB/nav.xhtml"));
}

TEST(ReadSpine, FindsTheChapterThatAnItemrefMeans) {
  for (const TestBook& book :
       {with_second_chapter().spine(R"(<itemref idref="C2"/>)"),
        with_second_chapter().spine(R"(<itemref idref="two.xhtml"/>)"),
        with_second_chapter("c1").spine(R"(<itemref idref="c1"/>)"),
        minimal_book().put("EPUB/two.xhtml", xhtml("Two")).spine(R"(<itemref idref="two"/>)"),
        with_second_chapter()
            .manifest(R"(<item id="x" href="gone.xhtml" fallback="c2"/>)")
            .spine(R"(<itemref idref="x"/>)"),
        with_second_chapter().replace("package.opf", R"(<itemref idref="c1"/>)", "")}) {
    const Publication publication = opened(book);
    EXPECT_THAT(spine_paths(publication), ElementsAre("EPUB/c1.xhtml", "EPUB/two.xhtml"));
    EXPECT_THAT(described(publication.recoveries()), HasSubstr("spine: "));
  }
}

TEST(ReadSpine, DoesNotTakeANamesakeForALostChapter) {
  const Publication book = opened(
      minimal_book()
          .manifest(R"(<item id="x" href="part2/c1.xhtml" media-type="application/xhtml+xml"/>)")
          .spine(R"(<itemref idref="x"/>)"));
  EXPECT_THAT(spine_paths(book), ElementsAre("EPUB/c1.xhtml"));
  EXPECT_FALSE(book.resolve("EPUB/nav.xhtml", "part2/c1.xhtml"));
  EXPECT_THAT(described(book.recoveries()), HasSubstr(R"("x" has no file, and is left out)"));
}

TEST(ReadManifest, ListsEachFileOnceWithItsRealType) {
  const Publication book = opened(
      minimal_book()
          .item("p", "a.jpg", "image/gif", png())
          .item("s", "a.css", "", "")
          .manifest(R"(<item id="again" href="c1.xhtml" media-type="application/xhtml+xml"/>)")
          .put("EPUB/unlisted.woff2", "x"));
  EXPECT_EQ(book.resources().size(), 4U);
  EXPECT_EQ(book.at("EPUB/a.jpg").media_type, "image/png");
  EXPECT_EQ(book.at("EPUB/a.css").media_type, "text/css");
  EXPECT_EQ(book.at("EPUB/unlisted.woff2").media_type, "font/woff2");
}

TEST(ReadManifest, FollowsFallbacksToASupportedType) {
  const Publication book = opened(minimal_book()
                                      .item("a", "a.x", "x/a", "", R"(fallback="b")")
                                      .item("b", "b.x", "x/b", "", R"(fallback="a")"));
  EXPECT_EQ(book.fallback("EPUB/a.x", [](auto type) { return type == "x/b"; }),
            book.find("EPUB/b.x"));
  EXPECT_EQ(book.fallback("EPUB/a.x", [](auto type) { return type == "x/c"; }), nullptr);
}

TEST(ReadOverlay, GivesATimelineWithSkippingAndEscaping) {
  const Publication book =
      opened(minimal_book()
                 .replace("package.opf", R"(id="c1")", R"(id="c1" media-overlay="o")")
                 .metadata(R"(<meta refines="#o" property="media:duration">01:30</meta>)")
                 .item("a", "a.mp3", "audio/mpeg", "")
                 .item("o", "o.smil", "application/smil+xml", R"(<smil><body>
        <par epub:type="pagebreak"><text src="c1.xhtml#a"/><audio src="A.mp3" clipBegin="1.5s" clipEnd="2s"/></par>
        <seq epub:type="table"><seq epub:type="table-row footnote"><par><text src="c1.xhtml#b"/></par></seq>
        <par><text src="c1.xhtml#c"/></par></seq><par><text src="nav.xhtml#other"/></par></body></smil>)"));
  const auto clips = book.overlay("EPUB/c1.xhtml");
  ASSERT_EQ(clips.size(), 3U);
  EXPECT_EQ(clips[0].audio, Target{"EPUB/a.mp3"});
  EXPECT_EQ(clips[0].begin, 1.5);
  EXPECT_EQ(clips[0].end, 2);
  EXPECT_THAT(clips[0].skippable, ElementsAre("pagebreak"));
  EXPECT_EQ(clips[0].escape_to, std::nullopt);
  EXPECT_THAT(clips[1].skippable, ElementsAre("footnote"));
  EXPECT_EQ(clips[1].escape_to, 2U);
  EXPECT_EQ(clips[2].escape_to, 3U);
  EXPECT_EQ(book.at("EPUB/o.smil").duration, 90);
  EXPECT_TRUE(book.overlay("EPUB/nav.xhtml").empty());
}

}  // namespace
}  // namespace octavo::test
