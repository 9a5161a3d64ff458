#include "check/content/cases.hpp"
#include "support/media_files.hpp"

namespace octavo::test {
namespace {

TestBook book_of_formats() {
  const std::string tiff("II*\0", 4);
  return minimal_book()
      .item("png", "a.png", "image/png", png())
      .item("tiff", "a.tiff", "image/tiff", tiff)
      .item("backed", "b.tiff", "image/tiff", tiff, "fallback='png'")
      .item("mp3", "a.mp3", "audio/mpeg", mp3_frames(2))
      .item("wav", "a.wav", "audio/wav", "RIFF....WAVE")
      .item("video", "a.webm", "video/webm", "\x1A\x45\xDF\xA3");
}

constexpr std::string_view unsupported = "foreign-resource-without-fallback";

TEST(ForeignResource, NeedsAFallback) {
  expect_cases(in_body_of(book_of_formats()),
               {{"<img alt='' src='b.tiff'/>"},
                {"<video src='a.webm'/>"},
                {"<img alt='' src='data:image/png;base64,AA=='/>"},
                {"<img alt='' src='a.tiff'/>", unsupported},
                {"<img alt='' src='a.png' srcset='a.png 1x, a.tiff 2x'/>", unsupported},
                {"<img alt='' src='data:image/tiff;base64,AA=='/>", unsupported},
                {"<video src='a.webm' poster='a.tiff'/>", unsupported}});
}

TEST(ForeignResource, InAnObjectFallsBackToVisibleContent) {
  expect_cases(in_body_of(book_of_formats()),
               {{"<object data='a.tiff'><p>A map</p></object>"},
                {"<object data='a.tiff'><img alt='' src='a.png'/></object>"},
                {"<object data='a.tiff'><object data='a.png'/></object>"},
                {"<object data='a.tiff'><p></object>", "xml-not-well-formed"},
                {"<object data='a.tiff'> <p/> </object>", unsupported},
                {"<object data='a.tiff'><p hidden=''>A map</p></object>", unsupported}});
}

TEST(ForeignResource, InAudioFallsBackToAnotherSource) {
  expect_cases(in_body_of(book_of_formats()),
               {{"<audio><source src='a.wav'/><source src='a.mp3'/></audio>"},
                {"<audio><source src='a.wav'/></audio>", unsupported},
                {"<audio><source src='a.tiff'/><source src='a.mp3'/></audio>", unsupported},
                {"<audio src='a.wav'>No sound</audio>", unsupported}});
}

TEST(ForeignResource, InAPictureIsATypedSource) {
  expect_cases(
      in_body_of(book_of_formats()),
      {{"<picture><source srcset='a.tiff' type='image/tiff'/><img alt='' src='a.png'/></picture>"},
       {"<picture><source srcset='a.tiff'/><img alt='' src='a.png'/></picture>",
        "foreign-picture-source-without-type"},
       {"<picture><source srcset='a.png' media='all'/><img alt='' src='a.png'/></picture>",
        "picture-source-without-type"},
       {"<picture><img alt='' src='b.tiff'/></picture>", "picture-with-foreign-img"}});
}

TEST(TypeAttribute, AgreesWithTheManifest) {
  expect_cases(
      in_body_of(book_of_formats()),
      {{"<object data='a.png' type='IMAGE/PNG; a=b'/>"},
       {"<object data='a.png' type='image/gif'/>", "type-attribute-mismatch"},
       {"<audio><source src='a.mp3' type='audio/mp4'/></audio>", "type-attribute-mismatch"}});
}

TEST(ForeignResource, HasOtherExemptionsIn34) {
  expect_cases(in_body_of(book_of_formats()),
               {{"<video src='a.tiff'/>"}, {"<img alt='' src='a.webm'/>", unsupported}},
               {.spec = Spec::epub34});
  EXPECT_THAT(check(book_of_formats().body("<img alt='' src='b.tiff'/>"),
                    {.spec = Spec::epub34, .usage = true}),
              Reports("outdated-content-fallback"));
}

TEST(ScriptSource, IsJavaScriptIn34) {
  const auto check_type = [](std::string_view type) {
    TestBook book = minimal_book().item("js", "a.js", type, "").body("<script src='a.js'/>");
    return check(with_properties(book, "scripted"), {.spec = Spec::epub34, .usage = true});
  };
  EXPECT_THAT(check_type("application/javascript"), ReportsNothing());
  EXPECT_THAT(check_type("text/jscript"), Reports("legacy-script-type").alone());
  EXPECT_THAT(check_type("text/plain"), Reports("script-not-javascript").alone());
}

}  // namespace
}  // namespace octavo::test
