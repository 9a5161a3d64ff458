#include <gtest/gtest.h>

#include "container/obfuscation.hpp"
#include "support/editing.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

bool has_promise(const TestBook& book) {
  for (const Finding& finding : check_bytes(book.zip()).findings) {
    if (finding.fixable || finding.fixable_thoroughly) return true;
  }
  return false;
}

TEST(Promises, AreMadeForObfuscatedFontsButNotForAnEncryptedBook) {
  TestBook book = with_obfuscated_font(minimal_book(), container::Obfuscation::idpf)
                      .put("mimetype", "application/epub+zip\n");
  EXPECT_TRUE(has_promise(book));
  EXPECT_FALSE(has_promise(book.replace("encryption.xml", "http://www.idpf.org/2008/embedding",
                                        "http://www.w3.org/2001/04/xmlenc#aes128-cbc")));
}

}  // namespace
}  // namespace octavo::test
