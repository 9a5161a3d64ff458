#include <gtest/gtest.h>

#include "syntax/date.hpp"
#include "syntax/language_tag.hpp"
#include "syntax/media_type.hpp"
#include "syntax/prefixes.hpp"

namespace octavo::test {
namespace {

TEST(LanguageTagSyntax, FollowsTheGrammarOfBcp47) {
  for (const char* tag : {"en", "EN-gb", "zh-cmn-Hans-CN", "es-419", "de-CH-1996", "en-a-bb-x-c",
                          "x-mine", "i-klingon"}) {
    EXPECT_TRUE(is_language_tag(tag)) << tag;
  }
  for (const char* tag : {"", "e", "en-", "en--GB", "en_GB", " en", "en-GB-GB", "en-12", "en-u",
                          "en-x", "x", "i-other", "muchtoolong"}) {
    EXPECT_FALSE(is_language_tag(tag)) << tag;
  }
}

TEST(DateSyntax, TakesDaysThatExist) {
  for (const char* date :
       {"2024", "2024-05", "2024-02-29", "2024-05-17T09:30Z", "2024-05-17T09:30:00.5+02:00"}) {
    EXPECT_TRUE(is_w3c_date(date)) << date;
  }
  for (const char* date : {"", "2024-5", "1500-02-29", "2024-05-17T09:30", "2024-05T09:30Z", "0000",
                           "20240517", "2024-", "2024-13", "1900-02-29", "2024-05-17Z",
                           "2024-05-17T24:00Z", "2024-05-17T09:30+02", "99999999999"}) {
    EXPECT_FALSE(is_w3c_date(date)) << date;
  }
  EXPECT_TRUE(is_utc_timestamp("2024-05-17T09:30:00Z"));
  EXPECT_FALSE(is_utc_timestamp("2024-05-17T09:30:00+00:00"));
}

TEST(MediaTypeSyntax, SeparatesEssenceFromParameters) {
  EXPECT_EQ(media_type_essence(" Audio/OGG ; codecs=opus"), "audio/ogg");
  EXPECT_EQ(media_type_parameter(R"(audio/ogg; rate=1; Codecs="opus")", "codecs"), "opus");
  EXPECT_EQ(media_type_parameter("audio/ogg", "codecs"), std::nullopt);
  EXPECT_TRUE(starts_like_media_type("application/vnd.a+xml; b=c"));
  for (const char* text : {"", "image", "image/", "/png", " image/png", "../png"}) {
    EXPECT_FALSE(starts_like_media_type(text)) << text;
  }
}

TEST(PrefixSyntax, GoesOnAfterAFaultyMapping) {
  const PrefixList list = parse_prefixes("a:  urn:a\nb urn:b c: urn:c");
  ASSERT_EQ(list.mappings.size(), 2U);
  EXPECT_EQ(list.mappings[0].url, "urn:a");
  EXPECT_EQ(list.mappings[1].prefix, "c");
  ASSERT_EQ(list.faults.size(), 1U);
  EXPECT_EQ(list.faults[0].kind, PrefixFault::Kind::missing_colon);
}

TEST(PrefixSyntax, SplitsAPropertyAtItsFirstColon) {
  EXPECT_EQ(parse_property("a:b:c")->reference, "b:c");
  EXPECT_EQ(parse_property("a")->prefix, "");
  for (const char* text : {"", ":a", "a:"}) EXPECT_FALSE(parse_property(text)) << text;
}

}  // namespace
}  // namespace octavo::test
