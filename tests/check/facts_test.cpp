#include "check/facts.hpp"

#include <string>

#include <gtest/gtest.h>

namespace octavo::checker {
namespace {

TEST(IdTable, FindsEachIdWithItsOrder) {
  Ids ids;
  EXPECT_FALSE(ids.find("0"));
  for (int number = 0; number < 1000; ++number) ids.add(std::to_string(number), IdKind::element);
  for (std::size_t number = 0; number < 1000; ++number) {
    EXPECT_EQ(ids.find(std::to_string(number)).value_or(Id{.order = 1000}).order, number);
  }
  EXPECT_FALSE(ids.find("1000"));
}

TEST(IdTable, KeepsTheFirstOfTwo) {
  Ids ids;
  ids.add("a", IdKind::svg_symbol);
  ids.add("a", IdKind::element);
  ASSERT_EQ(ids.size(), 1U);
  EXPECT_EQ(ids[0].kind, IdKind::svg_symbol);
}

TEST(ReferenceList, GivesBackWhatWasAdded) {
  References references;
  for (const char* url : {"b.xhtml", "b.xhtml#", "b.xhtml#c", "data:Image/PNG;base64,AA=="}) {
    references.add(Use::image, resolve_href("EPUB/a.xhtml", url), {1, 2});
  }
  EXPECT_EQ(references[0].fragment, std::nullopt);
  EXPECT_EQ(references[1].fragment, "");
  EXPECT_EQ(references[2].fragment, "c");
  EXPECT_EQ(references[2].path, "EPUB/b.xhtml");
  EXPECT_EQ(references[3].home, Home::data_url);
  EXPECT_EQ(references[3].path, "image/png");
}

}  // namespace
}  // namespace octavo::checker
