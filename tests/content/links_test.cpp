#include "content/links.hpp"

#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "content/features.hpp"
#include "xml/tree.hpp"

namespace octavo::content {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::Pair;

xml::Document fragment_of_xhtml(const std::string& markup) {
  return xml::Document::parse(
      "<div xmlns='http://www.w3.org/1999/xhtml' xmlns:s='http://www.w3.org/2000/svg' "
      "xmlns:x='http://www.w3.org/1999/xlink'>" +
          markup + "</div>",
      {});
}

std::vector<std::pair<Use, std::string>> links_in(const std::string& markup) {
  const xml::Document document = fragment_of_xhtml(markup);
  std::vector<std::pair<Use, std::string>> found;
  for (const TagLink& link : links_of(document.root().children.at(0))) {
    found.emplace_back(link.use, link.url);
  }
  return found;
}

TEST(LinksOfATag, ComeWithTheirUse) {
  EXPECT_THAT(links_in("<video src='a' title='b' poster='c'/>"),
              ElementsAre(Pair(Use::video, "a"), Pair(Use::image, "c")));
  EXPECT_THAT(links_in("<link rel='Alternate StyleSheet' href='a'/>"),
              ElementsAre(Pair(Use::stylesheet, "a")));
  EXPECT_THAT(links_in("<link rel='next' href='a'/>"), ElementsAre(Pair(Use::related, "a")));
  EXPECT_THAT(links_in("<s:use x:href='#a' fill='url( \"#b\" )' stroke='red'/>"),
              ElementsAre(Pair(Use::svg_symbol, "#a"), Pair(Use::svg_paint, "#b")));
  EXPECT_THAT(links_in("<p href='a'/>"), IsEmpty());
}

TEST(Srcset, IsSplitAtCommasOutsideUrls) {
  EXPECT_THAT(srcset_urls(" a.png 1x,b,c.png 2x, d.png, e.png (1,2) , f.png 6w"),
              ElementsAre("a.png", "b,c.png", "d.png", "f.png"));
  EXPECT_THAT(srcset_urls(" , "), IsEmpty());
}

TEST(PseudoAttribute, IsFoundByItsWholeName) {
  EXPECT_EQ(pseudo_attribute(R"(title="href='a'" xhref="b" href = 'c')", "href"), "c");
  EXPECT_EQ(pseudo_attribute(R"(href="a)", "href"), std::nullopt);
}

TEST(FeatureOfATag, TellsScriptsFromData) {
  const xml::Document document = fragment_of_xhtml(
      "<script/><script type='Text/JavaScript'/><script type='text/plain'/><s:svg/><script "
      "type='module'/>");
  const auto& tags = document.root().children;
  EXPECT_EQ(feature_of(tags.at(0)), Feature::scripted);
  EXPECT_EQ(feature_of(tags.at(1)), Feature::scripted);
  EXPECT_EQ(feature_of(tags.at(2)), std::nullopt);
  EXPECT_EQ(feature_of(tags.at(3)), Feature::svg);
  EXPECT_EQ(feature_of(tags.at(4)), Feature::scripted);
}

}  // namespace
}  // namespace octavo::content
