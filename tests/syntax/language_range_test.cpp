#include "syntax/language_range.hpp"

#include <gtest/gtest.h>

namespace octavo {
namespace {

TEST(LanguageRange, TakesABroaderOrANarrowerTag) {
  EXPECT_TRUE(language_matches("fr-CA", "fr"));
  EXPECT_TRUE(language_matches("fr", "FR-ca"));
  EXPECT_TRUE(language_matches("de-DE", "de-Latn-DE-1996"));
  EXPECT_TRUE(language_matches("*-CH", "it-CH"));
  EXPECT_TRUE(language_matches("*", "ja"));
}

TEST(LanguageRange, TakesNoSibling) {
  EXPECT_FALSE(language_matches("fr-CA", "fr-FR"));
  EXPECT_FALSE(language_matches("fr", "fro"));
  EXPECT_FALSE(language_matches("de-DE", "de-x-DE"));
  EXPECT_FALSE(language_matches("*", ""));
}

}  // namespace
}  // namespace octavo
