#include <string>
#include <string_view>
#include <vector>

#include "check/content/cases.hpp"
#include "container/obfuscation.hpp"
#include "support/matchers.hpp"
#include "support/media_files.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using namespace std::string_literals;

struct MediaSample {
  std::string name;
  std::string type;
  std::string bytes;
};

std::string mp4_box(const std::string& type, std::size_t size) {
  return big_endian_bytes(8 + size, 4) + type + std::string(size, 'x');
}

std::string woff_font(const std::string& signature) {
  return signature + "OTTO" + big_endian_bytes(100, 4) + "\0\1"s + std::string(86, '\0');
}

std::string ogg_page(const std::string& packet) {
  return "OggS" + std::string(22, '\0') + '\1' + static_cast<char>(packet.size()) + packet;
}

/// A whole file of each format that states its length.
std::vector<MediaSample> media_samples() {
  const std::string mp4 = mp4_box("ftyp", 8) + mp4_box("moov", 30) + mp4_box("mdat", 90);
  return {
      {"i.jpg", "image/jpeg", jpeg(3, 2)},
      {"i.png", "image/png", png()},
      {"i.gif", "image/gif",
       "GIF89a\1\0\1\0\x80\0\0\0\0\0\1\1\1,\0\0\0\0\1\0\1\0\0\2\x08"s + "12345678" + "\0;"s},
      {"i.webp", "image/webp", "RIFF\x2C\0\0\0WEBPVP8L\x20\0\0\0/"s + std::string(31, '\0')},
      {"i.avif", "image/avif",
       big_endian_bytes(16, 4) + "ftypavif0000" + mp4_box("meta", 20) + mp4_box("mdat", 20)},
      {"f.otf", "font/otf", sfnt_font()},
      {"f.ttf", "font/ttf", "\0\1\0\0"s + sfnt_font().substr(4)},
      {"f.woff", "font/woff", woff_font("wOFF")},
      {"f.woff2", "font/woff2", woff_font("wOF2")},
      {"a.m4a", "audio/mp4", mp4},
      {"v.mp4", "video/mp4", mp4},
      {"a.opus", "audio/ogg; codecs=opus", ogg_page("OpusHead") + ogg_page(std::string(90, 'x'))},
  };
}

CheckResult check_file(std::string_view name, std::string_view type, const std::string& bytes) {
  return check(minimal_book().item("x", name, type, bytes));
}

TEST(MediaFormat, IsWholeOrReported) {
  for (const auto& [name, type, bytes] : media_samples()) {
    EXPECT_THAT(check_file(name, type, bytes), ReportsNothing()) << name;
    EXPECT_THAT(check_file(name, type, bytes + "pad"), ReportsNothing()) << name;
    EXPECT_THAT(check_file(name, type, bytes.substr(0, bytes.size() - 6)),
                Reports("resource-incomplete").at(name).alone())
        << name;
  }
}

TEST(MediaFormat, IsNoWebPage) {
  for (const char* type :
       {"font/otf", "font/ttf", "font/woff", "font/woff2", "application/vnd.ms-opentype",
        "audio/mpeg", "audio/mp4", "audio/ogg; codecs=opus", "audio/wav", "video/mp4", "video/webm",
        "image/webp", "image/avif", "text/vtt", "application/pdf", "application/javascript",
        "application/pls+xml"}) {
    EXPECT_THAT(check_file("x", type, "<html>404 not found</html>"),
                Reports("resource-not-of-its-type").alone())
        << type;
  }
  EXPECT_THAT(check_file("a.mp3", "audio/mpeg", mp3_frames(3)), ReportsNothing());
}

TEST(MediaFormat, IsNotAnotherOfItsKind) {
  EXPECT_THAT(check_file("f", "font/woff2", woff_font("wOFF")),
              Reports("OCT-100").naming("\"font/woff\"").alone());
  EXPECT_THAT(check_file("i", "image/webp", png()), Reports("OCT-100").naming("image/png").alone());
  EXPECT_THAT(check_file("a", "audio/ogg; codecs=opus", ogg_page("\1vorbis")), Reports("OCT-100"));
}

TEST(MediaFormat, HasSoundChecksumsInPng) {
  std::string bytes = png();
  bytes[bytes.find("IDAT") + 6] ^= 1;
  EXPECT_THAT(check_file("i.png", "image/png", bytes), Reports("resource-incomplete").alone());
}

TEST(MediaFormat, IsAnErrorOnlyInAStrictCheck) {
  const TestBook book = minimal_book().item("f", "f.otf", "font/otf", "nothing");
  EXPECT_TRUE(check(book).valid());
  EXPECT_FALSE(check(book, {.strict = true}).valid());
}

TEST(MediaFormat, HasItsCoreMediaType) {
  const auto names = [](const char* type) {
    return Reports("core-resource-under-other-type").naming(type).alone();
  };
  EXPECT_THAT(check_file("f", "application/octet-stream", sfnt_font()), names("font/otf"));
  EXPECT_THAT(check_file("i", "image/x-png", png()), names("image/png"));
  EXPECT_THAT(check_file("a", "audio/mp3", mp3_frames(3)), names("audio/mpeg"));
  EXPECT_THAT(check_file("t", "text/plain", "true story"), ReportsNothing());
  TestBook book = minimal_book().item("s", "s.css", "text/plain", "p { margin: 0 }");
  EXPECT_THAT(check(book), ReportsNothing());
  EXPECT_THAT(check(book.head(R"(<link rel="stylesheet" href="s.css"/>)")), names("text/css"));
}

TEST(MediaFormat, IsObfuscatedOnlyWithAnEntry) {
  std::string font = sfnt_font();
  container::font_key(container::Obfuscation::idpf, "urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2")
      ->apply(font);
  TestBook book = minimal_book().item("f", "f.otf", "font/otf", font);
  EXPECT_THAT(check(book), Reports("obfuscated-font-undeclared").alone());
  book.put("META-INF/encryption.xml",
           R"(<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"><CipherData>
<CipherReference URI="EPUB/f.otf"/></CipherData></EncryptedData></encryption>)");
  EXPECT_THAT(check(book), Reports("obfuscated-font-undeclared"));
}

TEST(StyleSheetBytes, AreUtf8) {
  EXPECT_THAT(check_file("s.css", "text/css", "\np::after { content: '\xE9' }"),
              Reports("style-sheet-not-utf8").at("s.css", 2).alone());
}

TEST(ForeignXml, FollowsTheRulesForXml) {
  expect_cases(
      [](std::string_view text) {
        return minimal_book().item("d", "d.xml", "application/xml", std::string(text));
      },
      {
          {"<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>"},
          {"<a><b></a>", "foreign-xml-fault"},
          {"<a><p:b/></a>", "foreign-xml-fault"},
          {"<a>\xE9</a>", "foreign-xml-fault"},
          {"<?xml version='1.1'?><a/>", "foreign-xml-fault"},
          {"<?xml version='1.0' encoding='ISO-8859-1'?><a/>", "foreign-xml-fault"},
          {"<!DOCTYPE a SYSTEM 'a.dtd'><a/>", "foreign-xml-fault"},
          {"<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]><a/>", "foreign-xml-fault"},
          {"<a xmlns:i='http://www.w3.org/2001/XInclude'><b><i:include/></b></a>", "xinclude-used"},
      });
  EXPECT_THAT(check_file("m.mml", "application/mathml+xml",
                         R"(<!DOCTYPE math PUBLIC "-//W3C//DTD MathML 3.0//EN"
"http://www.w3.org/Math/DTD/mathml3/mathml3.dtd"><math>&alpha;</math>)"),
              ReportsNothing());
}

}  // namespace
}  // namespace octavo::test
