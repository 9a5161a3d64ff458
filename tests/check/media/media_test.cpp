#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/matchers.hpp"
#include "support/media_files.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

CheckResult check_image(const char* name, const char* type, const std::string& bytes) {
  return check(minimal_book().item("i", name, type, bytes));
}

TEST(ImageFile, MayBeWhatItClaims) {
  EXPECT_THAT(check_image("i.PNG", "image/png", png()), ReportsNothing());
  EXPECT_THAT(check_image("i.jpeg", "image/jpeg", jpeg(3, 2)), ReportsNothing());
}

TEST(ImageFile, HasToMatchItsMediaType) {
  EXPECT_THAT(check_image("i.png", "image/gif", png()),
              Reports("OPF-029").naming("image/png").alone());
}

TEST(ImageFile, ShouldMatchItsExtension) {
  EXPECT_THAT(check_image("i.jpg", "image/png", png()), Reports("PKG-022").at("i.jpg").alone());
  EXPECT_THAT(check_image("i", "image/png", png()), Reports("image-extension-unknown").alone());
}

TEST(ImageFile, NeedsAWholeHeader) {
  EXPECT_THAT(check_image("i.png", "image/png", png().substr(0, 20)),
              Reports("image-unreadable").alone());
  EXPECT_THAT(check_image("i.png", "image/png", ""), Reports("MED-004"));
}

}  // namespace
}  // namespace octavo::test
