#include "base/utf8_scan.hpp"

#include <string>

#include <gtest/gtest.h>

namespace octavo::test {
namespace {

TEST(Utf8Scan, StopsAtTheFirstByteThatIsNotUtf8) {
  const std::string edges = "\u0080\u07FF\u0800\uD7FF\uE000\U00010000\U0010FFFF";
  const std::string ascii(140, 'a');
  // The scan goes by blocks, so each case is tried at every place in one.
  for (std::size_t shift = 0; shift <= ascii.size(); ++shift) {
    for (const std::string& sound : {ascii.substr(shift), ascii.substr(shift) + edges}) {
      EXPECT_EQ(valid_utf8_length(sound), sound.size());
      for (const char* stray : {"\x80", "\x80\x80", "\xC1\xBF", "\xC2", "\xE0\x9F\xBF", "\xE1\x80",
                                "\xED\xA0\x80", "\xF0\x8F\xBF\xBF", "\xF4\x90\x80\x80", "\xFF"}) {
        EXPECT_EQ(valid_utf8_length(std::string(sound).append(stray).append(ascii)), sound.size())
            << stray;
        EXPECT_EQ(valid_utf8_length(sound + stray), sound.size()) << stray;
      }
    }
  }
}

TEST(Utf8Scan, OrdersALongRunOfMarks) {
  // Sorting by swapping neighbours would take hours here.
  std::string above;
  std::string below;
  for (int i = 0; i < 50'000; ++i) {
    above += "\u0301\u0300";
    below += "\u0316\u0317";
  }
  EXPECT_TRUE(nfc_if_different("e" + above + below + "x") ==
              "\u00E9" + below + above.substr(2) + "x");
}

TEST(Utf8Scan, NormalisesOnlyWhatNeedsIt) {
  EXPECT_EQ(nfc_if_different("e\u0301"), "\u00E9");
  for (const char* text : {"plain", "\u00E9", "\xE9"}) EXPECT_FALSE(nfc_if_different(text));
}

}  // namespace
}  // namespace octavo::test
