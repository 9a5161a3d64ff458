#include "syntax/viewport.hpp"

#include <gtest/gtest.h>

namespace octavo {
namespace {

TEST(ViewportSyntax, TakesCommasSemicolonsOrSpaces) {
  for (const char* content :
       {"width=6,height=8", " width = 6 ;; height = 8 ", "width=6 height=8"}) {
    const Viewport viewport = parse_viewport(content);
    EXPECT_TRUE(viewport.well_formed) << content;
    EXPECT_EQ(viewport.pixels("width"), 6) << content;
    EXPECT_EQ(viewport.pixels("height"), 8) << content;
  }
}

TEST(ViewportSyntax, RejectsStrayPunctuation) {
  for (const char* content : {"", ",a=1", "a=1,", "a=", "a=,b=1", "a==1", "a=1=2", "=1", "a b"}) {
    EXPECT_FALSE(parse_viewport(content).well_formed) << content;
  }
}

TEST(ViewportSyntax, ForgivesAUnitWhenReadButNotWhenJudged) {
  const Viewport viewport = parse_viewport("width=6.5px, height=device-height, width=1,");
  EXPECT_EQ(viewport.pixels("width"), 6.5);
  EXPECT_EQ(viewport.pixels("height"), std::nullopt);
  EXPECT_FALSE(is_valid_dimension(viewport.properties.at(0)));
  EXPECT_TRUE(is_valid_dimension(viewport.properties.at(1)));
  EXPECT_FALSE(is_valid_dimension({"width", "device-height"}));
}

}  // namespace
}  // namespace octavo
