#include "serve/site.hpp"

#include <cstdint>
#include <string>
#include <utility>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "serve/prefixed_css.hpp"
#include "serve/source_lines.hpp"
#include "support/files.hpp"
#include "support/test_book.hpp"

namespace octavo::serve {
namespace {

using test::minimal_book;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

class ServedBook {
 public:
  explicit ServedBook(const test::TestBook& book) : site_(book.save_folder(folder_ / "book"), {}) {}

  Response get(const std::string& path, Fields headers = {}) {
    headers.emplace("host", "127.0.0.1:8008");
    Response response =
        site_.respond({.target = '/' + path, .path = path, .headers = std::move(headers)});
    if (response.stream) {
      response.body.resize(response.stream_size);
      response.body.resize(response.stream->read(response.body));
    }
    return response;
  }

  /// From the book's own origin, for this use.
  Response get_as(const std::string& use, const std::string& path) {
    const std::string id = WatchedBook(folder_ / "book", {}).id();
    return get(path, {{"host", id + "-0.localhost:8008"}, {"sec-fetch-dest", use}});
  }

  void save(const std::string& path, const std::string& bytes) {
    test::write_file(folder_ / "book" / path, bytes);
  }

 private:
  test::TempFolder folder_;
  Site site_;
};

TEST(Site, GivesTheReadiumManifestAndResourcesWithTheirTypes) {
  ServedBook served(minimal_book());
  EXPECT_THAT(served.get("publication/0/manifest.json").body, HasSubstr("readingOrder"));
  EXPECT_THAT(served.get("publication/0/positions.json").body, HasSubstr("totalProgression"));
  const Response chapter = served.get("publication/0/EPUB/c1.xhtml");
  EXPECT_EQ(chapter.media_type, "application/xhtml+xml");
  EXPECT_EQ(chapter.body, minimal_book().at("c1.xhtml"));
  EXPECT_THAT(chapter.headers.at("Content-Security-Policy"), HasSubstr("sandbox;"));
}

TEST(Site, RefusesAForeignHost) {
  ServedBook served(minimal_book());
  for (const char* host : {"", "example.org", "127.0.0.1.example.org:8008", "other-0.localhost",
                           "localhost:1; script-src *"}) {
    EXPECT_EQ(served.get("", {{"host", host}}).status, Status::forbidden) << host;
  }
  EXPECT_EQ(served.get("", {{"host", "localhost:8008"}}).status, Status::ok);
}

TEST(Site, ServesOnlyWhatTheManifestLists) {
  ServedBook served(minimal_book().put("EPUB/notes.txt", "private"));
  served.save("../outside.txt", "private");
  for (const char* path : {"EPUB/notes.txt", "../outside.txt", "EPUB/gone.xhtml"}) {
    EXPECT_EQ(served.get(std::string("publication/0/") + path).status, Status::not_found) << path;
    EXPECT_EQ(served.get_as("empty", path).status, Status::not_found) << path;
  }
}

TEST(Site, AnswersRanges) {
  ServedBook served(minimal_book().item("a", "a.mp3", "audio/mpeg", "0123456789"));
  const auto range = [&](const char* header) {
    const Response response = served.get("publication/0/EPUB/a.mp3", {{"range", header}});
    return fmt::format("{} {}", static_cast<int>(response.status), response.body);
  };
  EXPECT_EQ(range("bytes=2-4"), "206 234");
  EXPECT_EQ(range("bytes=7-99"), "206 789");
  EXPECT_EQ(range("bytes=-2"), "206 89");
  EXPECT_EQ(range("bytes=10-"), "416 ");
  EXPECT_EQ(range("bytes=0-1,3-4"), "200 0123456789");
}

TEST(Site, RedirectsToAFallback) {
  ServedBook served(minimal_book()
                        .item("psd", "a.psd", "image/psd", "8BPS", R"(fallback="png")")
                        .item("png", "a.png", "image/png", test::png()));
  EXPECT_EQ(served.get_as("image", "EPUB/a.psd").headers["Location"], "./a.png");
  EXPECT_EQ(served.get_as("empty", "EPUB/a.psd").body, "8BPS");
}

TEST(Site, ShowsDocumentsOnlyInFramesAndEmbeddedOnesApart) {
  ServedBook served(minimal_book().item("w", "w.xhtml", "application/xhtml+xml", test::xhtml("")));
  EXPECT_THAT(served.get_as("iframe", "EPUB/c1.xhtml").body, HasSubstr("frame.js"));
  EXPECT_THAT(served.get_as("empty", "EPUB/c1.xhtml").body, Not(HasSubstr("frame.js")));
  EXPECT_EQ(served.get_as("document", "EPUB/c1.xhtml").status, Status::forbidden);
  EXPECT_THAT(served.get_as("iframe", "EPUB/w.xhtml").headers["Location"],
              HasSubstr("-0-embedded.localhost:8008/EPUB/w.xhtml"));
}

TEST(Site, HasANewRevisionAfterASaveButNotForHiddenFiles) {
  ServedBook served(minimal_book());
  const std::string first = served.get("api/revision").body;
  served.save("EPUB/.c1.xhtml.swp", "swap");
  EXPECT_EQ(served.get("api/revision").body, first);
  served.save("EPUB/c1.xhtml", test::xhtml("<p>A chapter that has been written anew</p>"));
  EXPECT_NE(served.get("api/revision").body, first);
}

TEST(Server, SaysThatAPortIsBusyOrThatABookDoesNotOpen) {
  const test::TempFolder folder;
  const auto book = minimal_book().save_zip(folder / "a.epub");
  const Server first(book, {.port = 0});
  const auto port =
      static_cast<std::uint16_t>(std::stoi(first.url().substr(first.url().rfind(':') + 1)));
  EXPECT_THAT([&] { const Server second(book, {.port = port}); },
              ThrowsMessage<Error>(HasSubstr("already in use")));
  EXPECT_THAT([&] { const Server none(folder / "gone.epub", {.port = 0}); },
              ThrowsMessage<Error>(HasSubstr("gone.epub")));
}

TEST(PrefixedCss, BecomesStandardOutsideStringsAndSelectors) {
  EXPECT_EQ(unprefixed_css(R"(.-epub-hyphens { -EPUB-hyphens: auto; content: "-epub-hyphens" })"),
            R"(.-epub-hyphens { hyphens: auto; content: "-epub-hyphens" })");
  EXPECT_EQ(unprefixed_css("-epub-text-combine: horizontal; resize: horizontal"),
            "text-combine-upright: all; resize: horizontal");
}

TEST(SourceLines, EndAtAnyLineEndAndKeepTheColumnOfALongOne) {
  EXPECT_THAT(lines_around("a\r\nb\rc\n", 2, 1).lines, ElementsAre("a", "b", "c"));
  const std::string filler(5000, 'x');
  EXPECT_THAT(lines_around(filler + "here" + filler, 1, 5001).lines,
              ElementsAre(testing::AllOf(HasSubstr("here"), testing::SizeIs(testing::Lt(1100)))));
}

}  // namespace
}  // namespace octavo::serve
