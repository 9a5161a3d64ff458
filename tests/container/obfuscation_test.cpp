#include "container/obfuscation.hpp"

#include <string>

#include <gtest/gtest.h>

namespace octavo::test {
namespace {

TEST(FontKey, IsTheDigestOfTheIdentifierWithoutWhitespace) {
  // FIPS 180-4 gives SHA-1("abc") as a9993e36...9cd0d89d.
  std::string font(1100, '\0');
  container::font_key(container::Obfuscation::idpf, " a b\nc")->apply(font);
  EXPECT_EQ(font.substr(0, 4), "\xA9\x99\x3E\x36");
  EXPECT_EQ(font.substr(1038, 3), std::string("\xD8\x9D\0", 3));
}

TEST(FontKey, IsTheUuidItselfInAdobesMethod) {
  std::string piece(3, '\0');
  container::font_key(container::Obfuscation::adobe,
                      "urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2")
      ->apply(piece, 1022);
  EXPECT_EQ(piece, std::string("\xB1\xD2\0", 3));
  EXPECT_FALSE(container::font_key(container::Obfuscation::adobe, "urn:isbn:9780000000002"));
}

}  // namespace
}  // namespace octavo::test
