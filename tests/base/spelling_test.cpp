#include "base/spelling.hpp"

#include <gtest/gtest.h>

namespace octavo {
namespace {

TEST(Spelling, FindsTheNearestChoice) {
  constexpr std::string_view choices[] = {"title", "blockquote", "b", "viewBox"};
  EXPECT_EQ(probably_meant("titel", choices), "title");
  EXPECT_EQ(probably_meant("blokqote", choices), "blockquote");
  EXPECT_EQ(probably_meant("viewbox", choices), "viewBox");
  EXPECT_EQ(probably_meant("B", choices), "b");
  EXPECT_EQ(probably_meant("x", choices), std::nullopt);
  EXPECT_EQ(probably_meant("table", choices), std::nullopt);
}

}  // namespace
}  // namespace octavo
