#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "octavo/renditions.hpp"
#include "support/matchers.hpp"
#include "support/rendition_books.hpp"

namespace octavo::test {
namespace {

using MapMethod = MappedLocation::Method;

/// Two renditions of two documents. The first document has the paragraphs p1 to p9 at /4/2 to
/// /4/18.
TestBook twin_renditions() {
  std::string body;
  for (int i = 1; i <= 9; ++i) body += fmt::format("<p id='p{}'>0123456789</p>", i);
  TestBook model = minimal_book().put("EPUB/c1.xhtml", xhtml(body));
  model.item("c2", "c2.xhtml", "application/xhtml+xml", xhtml(body)).spine("<itemref idref='c2'/>");
  return book_of_renditions({"", "rendition:language='fr'"}, model);
}

/// The first of `sources` maps to p1, the second to p2, and so on.
RenditionMap map_to_paragraphs(const std::vector<std::string>& sources) {
  std::string lists;
  for (std::size_t i = 0; i < sources.size(); ++i)
    lists += mapping_list({sources[i], fmt::format("c2.xhtml#p{}", i + 1)});
  return RenditionMap(Publication::from_memory(with_mapping(twin_renditions(), lists).zip()));
}

MappedLocation mapped_forth(const RenditionMap& map, const std::string& location) {
  return map.map(location, "R0/package.opf", "R1/package.opf");
}

/// The number of the paragraph that it maps to, or 0 for an estimate.
unsigned entry_for(const RenditionMap& map, const std::string& location) {
  const MappedLocation mapped = mapped_forth(map, location);
  return mapped.method == MapMethod::mapping ? mapped.place.steps.at(1) / 2 : 0;
}

TEST(RenditionMapping, TakesTheNearestEntryBeforeInDocumentOrder) {
  const RenditionMap map = map_to_paragraphs({"c1.xhtml#p7", "epubcfi(/6/2!/4/6/1:5)", "c1.xhtml"});
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml"), 3);
  EXPECT_EQ(entry_for(map, "epubcfi(/6/2!/4/6/1:4)"), 3);
  EXPECT_EQ(entry_for(map, "epubcfi(/6/2!/4/6/1:5)"), 2);
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml#p6"), 2);
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml#p9"), 1);
  EXPECT_EQ(entry_for(map, "R0/c2.xhtml#p9"), 0);
}

TEST(RenditionMapping, PrefersTheInnermostRangeThatContainsThePlace) {
  const RenditionMap map = map_to_paragraphs(
      {"epubcfi(/6/2!/4,/4/1:0,/14/1:0)", "epubcfi(/6/2!/4/6/1,:2,:4)", "c1.xhtml#p5"});
  EXPECT_EQ(entry_for(map, "epubcfi(/6/2!/4/6/1:3)"), 2);
  EXPECT_EQ(entry_for(map, "epubcfi(/6/2!/4/6/1:4)"), 1);
  EXPECT_EQ(entry_for(map, "epubcfi(/6/2!/4/10/1:4)"), 3);
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml#p6"), 1);
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml#p8"), 3);
}

TEST(RenditionMapping, KnowsThatAnElementStartsWithItsText) {
  const RenditionMap map =
      map_to_paragraphs({"epubcfi(/6/2!/4/2/1,:0,:9)", "epubcfi(/6/2!/4/4/1,:0,:9)"});
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml"), 1);
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml#p2"), 2);
}

TEST(RenditionMapping, GoesByMediaFragments) {
  const RenditionMap map =
      map_to_paragraphs({"c1.xhtml#xywh=percent:0,0,50,100", "c1.xhtml#xywh=percent:50,0,50,100",
                         "c2.xhtml#t=0,60", "c2.xhtml#t=10,20"});
  EXPECT_EQ(entry_for(map, "epubcfi(/6/2!@20:90)"), 1);
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml#xywh=percent:60,10,5,5"), 2);
  EXPECT_EQ(entry_for(map, "R0/c2.xhtml#t=15"), 4);
  EXPECT_EQ(entry_for(map, "R0/c2.xhtml#t=0:30"), 3);
}

TEST(RenditionMapping, PassesOverBrokenEntries) {
  const RenditionMap map =
      map_to_paragraphs({"c1.xhtml#p1", "c1.xhtml#gone", "epubcfi(/6/x)", "none.xhtml"});
  EXPECT_EQ(entry_for(map, "R0/c1.xhtml#p9"), 1);
}

TEST(RenditionMapping, GoesBothWays) {
  const MappedLocation back =
      map_to_paragraphs({"c1.xhtml#p7"}).map("R1/c2.xhtml#p3", "R1/package.opf", "R0/package.opf");
  EXPECT_EQ(back.cfi->str(), "epubcfi(/6/2!/4/14[p7])");
}

TEST(RenditionMapping, EstimatesFromTheProgress) {
  TestBook book = twin_renditions().replace("R1/package.opf", "<itemref idref='c2'/>", "");
  const RenditionMap map(Publication::from_memory(book.zip()));
  const MappedLocation middle = mapped_forth(map, "R0/c2.xhtml");
  EXPECT_EQ(middle.method, MapMethod::estimate);
  EXPECT_EQ(middle.place, (Place{"R1/c1.xhtml", {4, 10, 1}, 5}));
  EXPECT_EQ(mapped_forth(map, "R0/c1.xhtml").place, Place{"R1/c1.xhtml"});
  EXPECT_EQ(mapped_forth(map, "epubcfi(/6/4!/4/18/1:10)").place.steps.at(1), 18);
}

TEST(RenditionMapping, ListsWhatExists) {
  const RenditionMap map = map_to_paragraphs({"c1.xhtml"});
  EXPECT_TRUE(fails_with(ErrorCode::not_found, "R0/package.opf, R1/package.opf",
                         [&] { (void)map.map("R0/c1.xhtml", "R0/package.opf", "x.opf"); }));
  EXPECT_TRUE(fails_with(ErrorCode::not_found, "R0/c1.xhtml, R0/c2.xhtml",
                         [&] { mapped_forth(map, "R1/c1.xhtml"); }));
}

}  // namespace
}  // namespace octavo::test
