#include <gmock/gmock.h>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "octavo/printable.hpp"

namespace octavo {
namespace {

using namespace std::string_literals;

TEST(Strings, SplitAndCollapseOnAsciiWhitespace) {
  EXPECT_THAT(words(" a\tb\r\nc "), testing::ElementsAre("a", "b", "c"));
  EXPECT_THAT(split(",a,", ','), testing::ElementsAre("", "a", ""));
  EXPECT_EQ(collapse_spaces(" a \n b\u00A0"), "a b\u00A0");
  EXPECT_FALSE(has_word("navigation", "nav"));
}

TEST(Unicode, CopesWithStrayBytes) {
  EXPECT_FALSE(is_utf8("caf\xE9"));
  EXPECT_EQ(to_valid_utf8("caf\xE9"), "caf\uFFFD");
  EXPECT_EQ(clip("aé", 2), "a");
  EXPECT_EQ(fold_case("STRASSE\u0301"), fold_case("straßé"));
}

TEST(Encoding, GoesByTheMarkThenByTheDeclaration) {
  EXPECT_EQ(decode_text("\xFF\xFE<\0\xE9\0"s).text, "\uFEFF<é");
  EXPECT_THAT(decode_text("<?xml version='1.0' encoding='ISO-8859-1'?>\xE9").text,
              testing::EndsWith("é"));
  EXPECT_FALSE(decode_text("<?xml version='1.0' encoding='nonsense'?>").converted);
}

TEST(Printable, LeavesNothingThatATerminalObeys) {
  EXPECT_EQ(printable("a\nb\x1B\xC2\x9B\xE2\x80\xAE\xE2\x80\xAC\xFF日"),
            "a b\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD日");
}

}  // namespace
}  // namespace octavo
