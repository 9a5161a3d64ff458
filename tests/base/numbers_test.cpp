#include <optional>
#include <string>
#include <string_view>

#include <gtest/gtest.h>

#include "base/decimal.hpp"
#include "base/digest.hpp"

namespace octavo {
namespace {

TEST(Decimal, IsRoundedAsTheCompilerRounds) {
  EXPECT_EQ(parse_decimal("0.1"), 0.1);
  EXPECT_EQ(parse_decimal("-.5"), -0.5);
  EXPECT_EQ(parse_decimal("7."), 7.0);
  EXPECT_EQ(parse_decimal("12.5E-3"), 12.5E-3);
  EXPECT_EQ(parse_decimal("9007199254740993.000000001"), 9007199254740993.000000001);
  EXPECT_EQ(parse_decimal("0e99999999999999999999"), 0.0);
}

TEST(Decimal, IsOnlyWhatADoubleHolds) {
  for (const char* text :
       {"", ".", "-", "+1", " 1", "1 ", "1,5", "0x10", "inf", "nan", "1e", "1e999", "1e-999"}) {
    EXPECT_EQ(parse_decimal(text), std::nullopt) << text;
  }
  EXPECT_EQ(parse_decimal("1e3", Exponent::refused), std::nullopt);
}

TEST(Decimal, LeavesWhatFollows) {
  std::string_view text = "1.5em";
  EXPECT_EQ(take_decimal(text), 1.5);
  EXPECT_EQ(take_decimal(text), std::nullopt);
  EXPECT_EQ(text, "em");
}

// The examples of FIPS 180 and RFC 4648.
TEST(Digests, AreThoseOfTheStandards) {
  EXPECT_EQ(to_hex(digest_of(DigestMethod::sha1, "abc")),
            "a9993e364706816aba3e25717850c26c9cd0d89d");
  Digest digest(DigestMethod::sha256);
  digest.add("a");
  digest.add("bc");
  EXPECT_EQ(to_hex(digest.value()),
            "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  EXPECT_EQ(to_base64("foob"), "Zm9vYg==");
  EXPECT_EQ(to_base64("foobar"), "Zm9vYmFy");
}

}  // namespace
}  // namespace octavo
