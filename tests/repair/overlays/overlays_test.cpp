#include <gmock/gmock.h>

#include "support/media_files.hpp"
#include "support/mending.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TestBook narrated_book() {
  return minimal_book()
      .item("a", "a.mp3", "audio/mpeg", mp3_frames(125))
      .item(
          "o", "o.smil", "application/smil+xml",
          R"(<smil xmlns="http://www.w3.org/ns/SMIL" version="3.0"><body><par><text src="c1.xhtml#top"/><audio src="a.mp3" clipBegin="1s" clipEnd="3s"/></par></body></smil>)");
}

TEST(Overlays, GetTheirAttributeAndDurations) {
  EXPECT_THAT(
      fix(narrated_book()),
      MendsTo("package.opf",
              AllOf(HasSubstr(R"(media-overlay="o")"),
                    HasSubstr(R"(<meta refines="#o" property="media:duration">0:00:02.000)"),
                    HasSubstr(R"(<meta property="media:duration">0:00:02.000)"))));
}

TEST(RemoveBrokenClip, KeepsItsText) {
  const auto only_text = MendsTo("o.smil", HasSubstr(R"(#top"/></par>)"));
  EXPECT_THAT(fix(narrated_book().replace("o.smil", "3s", "1s"), thoroughly), only_text);
  EXPECT_THAT(fix(narrated_book().remove("a.mp3"), thoroughly), only_text);
}

TEST(AddTextReference, FromTheFirstText) {
  EXPECT_THAT(fix(narrated_book()
                      .replace("o.smil", "<par>", "<seq><par>")
                      .replace("o.smil", "</par>", "</par></seq>")),
              MendsTo("o.smil", HasSubstr(R"(epub:textref="c1.xhtml#top")")));
}

TEST(AddOverlayStyle, ToAPageWithoutCss) {
  EXPECT_THAT(fix(narrated_book().metadata(R"(<meta property="media:active-class">now</meta>)")),
              MendsTo("c1.xhtml", HasSubstr("<style>")));
}

}  // namespace
}  // namespace octavo::test
