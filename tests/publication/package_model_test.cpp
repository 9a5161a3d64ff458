#include <string>
#include <string_view>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "publication/fallbacks.hpp"
#include "publication/media_types.hpp"
#include "publication/package.hpp"

namespace octavo::test {
namespace {

opf::Package package_model_of(std::string_view content) {
  return opf::read_package(
      xml::Document::parse(
          fmt::format(
              R"(<package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/" version="3.0" unique-identifier="b">{}</package>)",
              content),
          {}),
      "EPUB/p.opf");
}

TEST(PackageModel, KeepsWhatIsWrittenAndFindsItAgain) {
  const opf::Package package = package_model_of(R"(
    <metadata><dc:identifier id="a">1</dc:identifier><dc:identifier id="b"> 2 </dc:identifier>
      <meta property="file-as" refines="#b">two</meta><meta name="cover" content="i"/></metadata>
    <manifest><item id="i" href="../a%20b.png" media-type="image/png" properties="cover-image"/></manifest>
    <spine><itemref idref="i" linear="no"/></spine>
    <collection role="a"><collection role="b"><link href="c.xhtml#d"/></collection></collection>)");
  EXPECT_EQ(package.unique_identifier()->value, "2");
  EXPECT_EQ(package.refinements_of("b").at(0)->value, "two");
  EXPECT_EQ(package.metadata.entries.at(3).kind, opf::Meta::Kind::legacy);
  const opf::Item* item = package.item_by_path("a b.png");
  ASSERT_NE(item, nullptr);
  EXPECT_EQ(item, package.first_item_with("cover-image"));
  EXPECT_FALSE(package.itemref_of(*item)->linear);
  EXPECT_EQ(package.collections.at(0).collections.at(0).links.at(0).target.path, "EPUB/c.xhtml");
}

TEST(FallbackChains, AreResolvedThroughSharedTailsAndLoops) {
  const opf::Package package = package_model_of(R"(<manifest>
    <item id="a" fallback="b"/><item id="b" fallback="good"/><item id="good" fallback="a"/>
    <item id="c" fallback="b"/><item id="d" fallback="e"/><item id="e" fallback="d"/>
    <item id="f" fallback="absent"/></manifest>)");
  const opf::Item* good = package.item_by_id("good");
  EXPECT_THAT(opf::resolve_fallbacks(package, [&](const opf::Item& item) { return &item == good; }),
              testing::ElementsAre(good, good, good, good, nullptr, nullptr, nullptr));
  EXPECT_THAT(opf::fallback_loops(package), testing::ElementsAre(good, package.item_by_id("e")));
}

TEST(FallbackChains, AskAboutEachItemOnce) {
  std::string items;
  for (int i = 0; i < 1000; ++i)
    items += fmt::format(R"(<item id="i{}" fallback="i{}"/>)", i, i + 1);
  int questions = 0;
  opf::resolve_fallbacks(package_model_of("<manifest>" + items + "</manifest>"),
                         [&](const opf::Item&) { return ++questions < 0; });
  EXPECT_EQ(questions, 1000);
}

TEST(CoreMediaTypes, DependOnTheRevision) {
  for (const char* type :
       {"image/webp", "audio/ogg; codecs=opus", "font/woff2", "text/javascript"}) {
    EXPECT_TRUE(media_type::is_core(type, Spec::epub33)) << type;
  }
  for (const char* type : {"image/avif", "image/jxl", "audio/mp4; codecs=opus"}) {
    EXPECT_FALSE(media_type::is_core(type, Spec::epub33)) << type;
    EXPECT_TRUE(media_type::is_core(type, Spec::epub34)) << type;
  }
  EXPECT_FALSE(media_type::is_core("audio/ogg", Spec::epub34));
  EXPECT_FALSE(media_type::is_core_image("image/webp", EpubVersion::epub2, Spec::epub33));
}

}  // namespace
}  // namespace octavo::test
