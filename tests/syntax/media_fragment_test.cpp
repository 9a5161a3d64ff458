#include "syntax/media_fragment.hpp"

#include <gtest/gtest.h>

namespace octavo {
namespace {

TEST(MediaFragment, ReadsTimes) {
  EXPECT_EQ(parse_media_fragment("t=npt:1:02:03.5")->interval->begin, 3723.5);
  EXPECT_EQ(parse_media_fragment("t=10")->interval->end, std::nullopt);
  EXPECT_EQ(parse_media_fragment("t=,20")->interval->end, 20);
  EXPECT_EQ(parse_media_fragment("t=1&t=2&t=x")->interval->begin, 2);
}

TEST(MediaFragment, ReadsRegions) {
  EXPECT_EQ(parse_media_fragment("xywh=pixel:1,2,3,4")->region->height, 4);
  EXPECT_FALSE(parse_media_fragment("xywh=1,2,3,4")->region->in_percent);
  EXPECT_TRUE(parse_media_fragment("t=1&xywh=percent:1,2,3,4")->region->in_percent);
}

TEST(MediaFragment, IsNoneWithoutAValidDimension) {
  for (const char* fragment : {"", "top", "t=", "t=5,2", "t=-1", "xywh=1,2,3", "xywh=a,b,c,d"}) {
    EXPECT_FALSE(parse_media_fragment(fragment)) << fragment;
  }
}

}  // namespace
}  // namespace octavo
