#include <gmock/gmock.h>

#include "support/media_files.hpp"
#include "support/opened.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

/// Only its header is right.
std::string png_of(unsigned width, unsigned height) {
  return png().replace(16, 8, big_endian_bytes(width, 4) + big_endian_bytes(height, 4));
}

TestBook with_pictures(std::string_view attributes = "") {
  return minimal_book()
      .item("other", "other.png", "image/png", png_of(20, 30))
      .item("art", "img/a b.png", "image/png", png_of(20, 30), attributes);
}

TestBook with_cover_page(std::string_view body, std::string_view attributes = "") {
  return with_pictures().item("front", "front.xhtml", "application/xhtml+xml", xhtml(body),
                              attributes);
}

TEST(FindCover, TakesARightDeclarationWithoutANote) {
  for (const TestBook& book : {with_pictures(R"(properties="cover-image")"),
                               with_pictures().metadata(R"(<meta name="cover" content="art"/>)")}) {
    const Publication publication = opened(book);
    EXPECT_EQ(publication.cover(), &publication.at("EPUB/img/a b.png"));
    EXPECT_EQ(described(publication.recoveries()), "");
  }
}

TEST(FindCover, FindsOneThatIsWronglyDeclared) {
  const char* const names_page = R"(<meta name="cover" content="front"/>)";
  for (
      const TestBook& book :
      {with_pictures().metadata(R"(<meta name="Cover" content="ART"/>)"),
       with_pictures().metadata(R"(<meta name="cover" content="a%20b.png"/>)"),
       with_pictures().metadata(R"(<meta name="cover" content="EPUB/img/a b.png"/>)"),
       with_pictures().metadata(R"(<meta name="art" content="cover"/>)"),
       with_pictures().metadata(R"(<meta property="cover">art</meta>)"),
       with_pictures(R"(properties="cover")"),
       with_cover_page(R"(<svg><image xlink:href="img/a b.png"/></svg>)").metadata(names_page),
       with_cover_page(R"x(<div style="background: url('img/a b.png')"/>)x").metadata(names_page),
       with_cover_page(R"(<img src="img/a b.png"/>)", R"(properties="cover-image")"),
       with_cover_page(R"(<img src="img/a b.png"/>)")
           .replace("package.opf", "</package>",
                    R"(<guide><reference type="cover" href="front.xhtml"/></guide></package>)"),
       with_cover_page(R"(<img src="img/a b.png"/>)")
           .replace(
               "nav.xhtml", "</nav>",
               R"(</nav><nav epub:type="landmarks"><ol><li><a epub:type="cover" href="front.xhtml">C</a></li></ol></nav>)")}) {
    const Publication publication = opened(book);
    EXPECT_EQ(publication.cover(), &publication.at("EPUB/img/a b.png")) << book.at("package.opf");
    EXPECT_THAT(described(publication.recoveries()), HasSubstr("cover: "));
  }
}

TEST(FindCover, DoesNotGuessAmongSeveral) {
  EXPECT_EQ(opened(with_pictures()).cover(), nullptr);
  EXPECT_EQ(opened(with_cover_page(R"(<img src="img/a b.png"/><img src="other.png"/>)",
                                   R"(properties="cover-image")"))
                .cover(),
            nullptr);
}

std::string cover_with_first_page(std::string_view body) {
  const Publication book =
      opened(with_cover_page(body)
                 .item("gap", "gap.png", "image/png", png())
                 .item("rule", "rule.png", "image/png", png_of(400, 20))
                 .replace("package.opf", "<itemref", R"(<itemref idref="front"/><itemref)"));
  return book.cover() == nullptr ? "" : book.cover()->id;
}

TEST(FindCover, TakesThePictureThatIsAllOfTheFirstPage) {
  EXPECT_EQ(cover_with_first_page("<img src='other.png'/>"), "other");
  EXPECT_EQ(cover_with_first_page("<h1>Cover</h1><img src='gap.png'/><img src='other.png'/>"),
            "other");
  EXPECT_EQ(cover_with_first_page("<p>Minimal</p><img role='doc-cover' src='other.png'/>"),
            "other");
  EXPECT_EQ(cover_with_first_page("<p>Once upon a time</p><img src='other.png'/>"), "");
  EXPECT_EQ(cover_with_first_page("<img src='other.png'/><img src='img/a b.png'/>"), "");
}

TEST(FindCover, NeverTakesASpacer) {
  EXPECT_EQ(cover_with_first_page("<img src='gap.png'/>"), "");
  EXPECT_EQ(cover_with_first_page("<img src='rule.png'/>"), "");
  EXPECT_EQ(opened(minimal_book().item("cover", "cover.png", "image/png", png())).cover(), nullptr);
  for (const std::string& image : {png(), png_of(5, 5)}) {
    EXPECT_EQ(
        opened(with_cover_page("<img src='gap.png'/>A cover of text", R"(properties="cover-image")")
                   .item("gap", "gap.png", "image/png", image))
            .cover(),
        nullptr);
  }
}

}  // namespace
}  // namespace octavo::test
