#include "check/overlay/overlay.hpp"

#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/matchers.hpp"
#include "support/media_files.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

constexpr const char* narration = R"(<smil xmlns="http://www.w3.org/ns/SMIL" version="3.0"
  xmlns:epub="http://www.idpf.org/2007/ops"><body><seq epub:textref="c1.xhtml" epub:type="table">
<par id="p1"><text src="c1.xhtml#top"/><audio src="a.mp3" clipEnd="2s"/></par>
<par id="p2"><text src="c1.xhtml#next"/><audio src="a.mp3" clipBegin="2s" clipEnd="6s"/></par>
</seq></body></smil>)";

/// With six seconds of audio.
TestBook narrated_book() {
  return minimal_book()
      .body(R"(<p id="next">More.</p>)")
      .item("mo", "c1.smil", "application/smil+xml", narration)
      .item("audio", "a.mp3", "audio/mpeg", mp3_frames(250))
      .replace("package.opf", R"(<item id="c1")", R"(<item media-overlay="mo" id="c1")")
      .metadata(R"(<meta property="media:duration">6s</meta>)"
                R"(<meta property="media:duration" refines="#mo">6s</meta>)");
}

TEST(Overlay, HasASoundGrammar) { EXPECT_NO_THROW(checker::overlay_grammar().verify()); }

TEST(Overlay, MayBeValid) {
  EXPECT_THAT(check(narrated_book(), {.usage = true}), ReportsNothing());
}

TEST(Overlay, FaultsAreReportedOnTheirLine) {
  const struct {
    const char* from;
    const char* to;
    const char* rule;
  } cases[] = {
      {R"(id="p2")", R"(id="p1")", "duplicate-overlay-id"},
      {R"(id="p2")", R"(epub:type="x:y")", "OPF-028"},
      {R"(<text src="c1.xhtml#next"/>)", "", "RSC-005"},
      {R"("6s")", R"("0:6")", "RSC-005"},
      {R"("6s")", R"("1s")", "MED-008"},
      {R"("6s")", R"("0:00:02")", "MED-009"},
      {R"("6s")", R"("6.6s")", "clip-past-audio-end"},
      {R"(clipBegin="2s" clipEnd="6s")", R"(clipBegin="7s")", "clip-past-audio-end"},
      {R"(a.mp3" clipBegin)", R"(a.mp3#t=2" clipBegin)", "MED_014"},
      {R"(a.mp3" clipBegin)", R"(nav.xhtml" clipBegin)", "MED-005"},
      {"#next", "#gone", "RSC-012"},
      {"#next", "#xpointer(next)", "MED_017"},
      {"#next", "", "MED_015"},
  };
  for (const auto& [from, to, rule] : cases) {
    EXPECT_THAT(check(narrated_book().replace("c1.smil", from, to), {.usage = true}),
                Reports(rule).at("c1.smil", 4))
        << to;
  }
}

TEST(Overlay, IsCheckedOnItsOwn) {
  const auto smil = narrated_book().replace("c1.smil", R"("6s")", R"("1s")").at("c1.smil");
  EXPECT_THAT(check_bytes(smil, {.mode = CheckMode::overlay}), Reports("MED-008").alone());
}

TEST(Overlay, NamesSvgByAnSvgFragment) {
  const auto with_fragment = [](const std::string& fragment) {
    return check(narrated_book()
                     .item("s", "s.svg", "image/svg+xml",
                           R"(<svg xmlns="http://www.w3.org/2000/svg"/>)", R"(media-overlay="mo")")
                     .replace("c1.smil", "c1.xhtml#next", "s.svg#" + fragment));
  };
  EXPECT_THAT(with_fragment("svgView(viewBox(0,0,1,1))"), ReportsNothing());
  EXPECT_THAT(with_fragment("box=1"), Reports("MED_018").alone());
}

TEST(Overlay, AndItsDocumentNameEachOther) {
  EXPECT_THAT(check(narrated_book().replace("package.opf", R"(media-overlay="mo")", "")),
              Reports("MED_010").alone());
  EXPECT_THAT(check(narrated_book().replace("package.opf", R"(overlay="mo")", R"(overlay="x")")),
              Reports("MED_012"));
  EXPECT_THAT(check(narrated_book().replace("package.opf", R"(id="nav")",
                                            R"(id="nav" media-overlay="mo")")),
              Reports("MED_013").alone());
  EXPECT_THAT(check(narrated_book().item("mo2", "c2.smil", "application/smil+xml", narration)),
              Reports("MED_011").at("c2.smil", 3));
}

TEST(Overlay, ShouldLastAsLongAsDeclared) {
  auto book =
      narrated_book().replace("c1.smil", R"(clipBegin="2s" clipEnd="6s")", R"(clipBegin="4s")");
  EXPECT_THAT(check(book), Reports("overlay-duration-wrong").naming("0:00:04.000").alone());
  // Text-to-speech takes a time that nobody knows.
  EXPECT_THAT(check(book.replace("c1.smil", R"(<audio src="a.mp3" clipEnd="2s"/>)", "")),
              ReportsNothing());
}

TEST(ActiveClass, GoesWithCss) {
  const char* const property =
      R"(<meta property="media:active-class">-epub-media-overlay-active</meta>)";
  const char* const style = "<style>.-epub-media-overlay-active { color: red }</style>";
  EXPECT_THAT(check(narrated_book().metadata(property)), Reports("CSS-030").at("c1.xhtml").alone());
  EXPECT_THAT(check(narrated_book().head(style), {.usage = true}), Reports("CSS-029").alone());
  EXPECT_THAT(check(narrated_book().metadata(property).head(style), {.usage = true}),
              ReportsNothing());
}

}  // namespace
}  // namespace octavo::test
