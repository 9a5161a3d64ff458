#include "octavo/cfi.hpp"

#include <string>
#include <utility>
#include <vector>

#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::EndsWith;
using testing::StartsWith;

Publication book_to_point_into() {
  TestBook book = minimal_book();
  book.replace("package.opf", R"(idref="c1")", R"(id="ref" idref="c1")");
  book.put("EPUB/c1.xhtml",
           xhtml(R"(<p id="p">xxx<em>yyy</em>01<!-- -->23<![CDATA[45]]>&#54;789</p>)"
                 "<p>a😀b \n c</p>"
                 R"(<img src="i.png" alt="Alt"/><iframe src="in.xhtml"/><a name="old"/>)"));
  book.item("in", "in.xhtml", "application/xhtml+xml", xhtml("<p>inner</p>"));
  book.item("i", "i.png", "image/png", png()).spine(R"(<itemref idref="i"/>)");
  return Publication::from_memory(book.zip());
}

ResolvedLocation resolved_cfi(const std::string& inside) {
  return resolve_location(book_to_point_into(), "epubcfi(" + inside + ")");
}

TEST(ResolveCfi, FindsTheTextOnEachSide) {
  const ResolvedLocation found = resolved_cfi("/6/2!/4/2/3:7");
  EXPECT_EQ(found.start, (Place{"EPUB/c1.xhtml", {4, 2, 3}, 7}));
  EXPECT_EQ(found.before, "xxxyyy0123456");
  EXPECT_EQ(found.after, "789a😀b c");
  EXPECT_EQ(found.cfi.str(), "epubcfi(/6/2[ref]!/4/2[p]/3:7)");
  EXPECT_FALSE(found.corrected);
}

TEST(ResolveCfi, CountsUtf16Units) {
  EXPECT_THAT(resolved_cfi("/6/2!/4/4/1:3").before, EndsWith("a😀"));
  EXPECT_THAT(resolved_cfi("/6/2!/4/4/1:2").before, EndsWith("a"));
}

TEST(ResolveCfi, TakesVirtualElementsAndImpliedOffsets) {
  EXPECT_THAT(resolved_cfi("/6/2!/4/2/0").after, StartsWith("xxx"));
  EXPECT_THAT(resolved_cfi("/6/2!/4/2/4").before, EndsWith("789"));
  EXPECT_EQ(resolved_cfi("/6/2!/4/2/3").start.offset, 0);
}

TEST(ResolveCfi, CountsAnOffsetThroughAnElementOrItsAltText) {
  EXPECT_EQ(resolved_cfi("/6/2!/4/2:4").cfi.str(), "epubcfi(/6/2[ref]!/4/2[p]/2/1:1)");
  EXPECT_EQ(resolved_cfi("/6/2!/4/6:3").start, (Place{"EPUB/c1.xhtml", {4, 6}, 3}));
}

TEST(ResolveCfi, GivesTheTextOfARange) {
  EXPECT_EQ(resolved_cfi("/6/2!/4/2,/2/1:1,/3:4").text, "yy0123");
}

TEST(ResolveCfi, FollowsEmbedding) {
  const ResolvedLocation found = resolved_cfi("/6/2!/4/8!/4/2/1:2");
  EXPECT_EQ(found.start.path, "EPUB/in.xhtml");
  EXPECT_EQ(found.after, "ner");
}

TEST(ResolveCfi, KeepsTimePointAndSide) {
  const Place place = resolved_cfi("/6/4!~1.5@10:20").start;
  EXPECT_EQ(place, (Place{.path = "EPUB/i.png", .seconds = 1.5, .point = Point{10, 20}}));
  EXPECT_EQ(resolved_cfi("/6/2!/4/2/2[;s=b]").side, Side::before);
}

TEST(ResolveCfi, CorrectsByAssertions) {
  const std::vector<std::pair<std::string, std::string>> corrections = {
      {"/6/4[ref]!/4/2[p]", "/6/2[ref]!/4/2[p]"},
      {"/6/4[c1]", "/6/2[ref]"},
      {"/6/2!/40/2[p]/1:1", "/6/2[ref]!/4/2[p]/1:1"},
      {"/6/2!/4/2/1:0[yyy]", "/6/2[ref]!/4/2[p]/2/1:3[yyy]"},
      {"/6/2!/4/2/1:99[xx,y]", "/6/2[ref]!/4/2[p]/2/1:0[xx,y]"},
      {"/6/2!/4/99/1:0[b  ,c]", "/6/2[ref]!/4/4/1:7[b  ,c]"},
  };
  for (const auto& [stale, fresh] : corrections) {
    EXPECT_EQ(resolved_cfi(stale).cfi.str(), "epubcfi(" + fresh + ")");
    EXPECT_TRUE(resolved_cfi(stale).corrected) << stale;
  }
}

TEST(ResolveCfi, AcceptsAssertionsThatHold) {
  for (const char* inside :
       {"/6/2[c1]", "/6/2!/4/2/1:3[xx,y]", "/6/2!/4/4/1:5[b, c]", "/6/2!/4/4/1:4[b,%20c]"}) {
    EXPECT_FALSE(resolved_cfi(inside).corrected) << inside;
  }
}

TEST(ResolveCfi, SaysWhereItGoesAstray) {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"/6/6", "items are /2 to /4"},
      {"/2/2", "no file in the spine"},
      {"/6/2!/4/20", "last element is /10"},
      {"/6/2!/4/1/2", "no element"},
      {"/6/2!/4/2/1:4", "past the end of the text"},
      {"/6/2!/4/2[gone]", "no id \"gone\""},
      {"/6/2!/4/2/1:1[zz]", "does not have the text \"zz\""},
      {"/6/2!/4/6!/2", "embeds no file"},
      {"/6/4!/2", "has no elements"},
  };
  for (const auto& fault : faults) {
    EXPECT_TRUE(fails_with(ErrorCode::not_found, fault.second, [&] { resolved_cfi(fault.first); }))
        << fault.first;
  }
}

TEST(ResolveLocation, TakesPathsAndFragments) {
  const std::vector<std::pair<std::string, std::string>> locations = {
      {"EPUB/c1.xhtml", "epubcfi(/6/2[ref])"},
      {"EPUB/c1.xhtml#p", "epubcfi(/6/2[ref]!/4/2[p])"},
      {"EPUB/c1.xhtml#old", "epubcfi(/6/2[ref]!/4/10)"},
      {"EPUB/i.png#xywh=percent:10,20,30,40", "epubcfi(/6/4,!@10:20,!@40:60)"},
      {"EPUB/i.png#xywh=0,0,1,1", "epubcfi(/6/4,!@0:0,!@100:100)"},
      {"book.epub#epubcfi(/6/2%5Bref%5D)", "epubcfi(/6/2[ref])"},
  };
  for (const auto& [location, cfi] : locations) {
    EXPECT_EQ(resolve_location(book_to_point_into(), location).cfi.str(), cfi);
  }
}

TEST(ResolveLocation, ListsWhatExists) {
  const Publication book = book_to_point_into();
  EXPECT_TRUE(fails_with(ErrorCode::not_found, "its ids are: p",
                         [&] { resolve_location(book, "EPUB/c1.xhtml#q"); }));
  for (const char* path : {"c1.xhtml", "EPUB/in.xhtml", ""}) {
    EXPECT_TRUE(fails_with(ErrorCode::not_found, "EPUB/c1.xhtml, EPUB/i.png",
                           [&] { resolve_location(book, path); }));
  }
}

TEST(MakeCfi, RefusesWhatIsNoPlace) {
  const Publication book = book_to_point_into();
  const Place first{"EPUB/c1.xhtml", {4, 2}};
  EXPECT_TRUE(
      fails_with(ErrorCode::not_found, "no such", [&] { make_cfi(book, {first.path, {4, 40}}); }));
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "out of range",
                         [&] { make_cfi(book, {.path = first.path, .seconds = -1}); }));
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "ends before",
                         [&] { make_cfi(book, {"EPUB/i.png"}, first); }));
}

TEST(CfiValue, SortsInReadingOrder) {
  EXPECT_LT(Cfi("epubcfi(/6/4!/4/1:9)"), Cfi("epubcfi(/6/4!/4/1:10)"));
  EXPECT_EQ(Cfi("epubcfi(/6/4[a])"), Cfi("epubcfi(/6/4)"));
}

}  // namespace
}  // namespace octavo::test
