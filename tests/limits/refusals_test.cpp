// Input past a limit is refused by the limit's name, and input just within it is dealt with.

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "base/strings.hpp"
#include "limits/commands.hpp"
#include "support/media_files.hpp"
#include "support/raw_zip.hpp"
#include "support/rendition_books.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

constexpr std::string_view every_command = "check info text fix unpack";
constexpr std::string_view chapter_readers = "check text fix";

/// Each of `commands` gives up, says `cause`, and writes nothing.
void expect_refusal(std::string_view commands, const std::string& zip, const std::string& cause,
                    const std::vector<std::string>& arguments = {}) {
  const TempFolder folder;
  write_file(folder / "book.epub", zip);
  for (const std::string_view command : split(commands, ' ')) {
    const Outcome outcome = run_on(folder / "book.epub", command, arguments);
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << command;
    EXPECT_FALSE(std::filesystem::exists(folder / "output")) << command;
  }
}

void expect_refusal_at(const std::string& limit, std::string_view commands, const TestBook& book) {
  expect_refusal(commands, book.zip(), limit, {"--limit", limit});
}

std::string claiming_for_chapter(std::uint32_t size) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  for (RawEntry& entry : entries) {
    if (entry.name.ends_with("c1.xhtml")) entry.claimed_size = size;
  }
  return raw_zip(entries);
}

TestBook with_subset(TestBook book, const std::string& declarations) {
  const std::string& chapter = book.at("c1.xhtml");
  return book.put("EPUB/c1.xhtml",
                  "<!DOCTYPE html [" + declarations + "]>" + chapter.substr(chapter.find("<html")));
}

std::string nested(std::size_t depth, std::string_view open, std::string_view close) {
  return times(depth, open) + times(depth, close);
}

TEST(Refusals, TooManyEntries) { expect_refusal_at("entries=3", every_command, minimal_book()); }

TEST(Refusals, TooLargeABook) { expect_refusal_at("book-size=500", every_command, minimal_book()); }

TEST(Refusals, TooLargeADocumentBeforeItIsInflated) {
  expect_refusal(chapter_readers, claiming_for_chapter(1U << 29U),
                 "document-size=", {"--limit", "inflation=1M"});
}

TEST(Refusals, TooMuchToParse) {
  expect_refusal_at("parsed-size=5000", chapter_readers, minimal_book().body(times(5000, " ")));
}

TEST(Refusals, DocumentsThatInflateFarBeyondTheBook) {
  const std::string spaces(9U << 20U, ' ');
  const auto book =
      minimal_epub2().body(spaces).item("c2", "c2.xhtml", "application/xhtml+xml", xhtml11(spaces));
  expect_refusal("check info text fix upgrade", book.zip(), "inflation=50");
}

TEST(Inflation, HasALimitThatCanBeRaisedAndSparesMedia) {
  const std::string spaces(17U << 20U, ' ');
  const TempFolder folder;
  minimal_book().body(spaces).save_zip(folder / "text.epub");
  EXPECT_EQ(run_on(folder / "text.epub", "info", {"--limit", "inflation=2000"}).status, 0);
  minimal_book().item("a", "a.mp3", "audio/mpeg", spaces).save_zip(folder / "media.epub");
  EXPECT_EQ(run_on(folder / "media.epub", "check").status, 0);
}

TEST(Refusals, AnEntryThatHoldsFarMoreThanItStates) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  entries.push_back({.name = "bomb", .bytes = times(20'000, " "), .claimed_size = 1});
  expect_refusal("unpack", raw_zip(entries), "parsed-size=9000", {"--limit", "parsed-size=9000"});
}

TEST(Refusals, EntriesThatOverlap) {
  std::string zip = minimal_book().zip();
  constexpr std::size_t local_offset_field = 42;
  zip.replace(zip.rfind("PK\1\2") + local_offset_field, 4, little_endian_bytes(0, 4));
  expect_refusal("unpack", zip, "overlap");
  EXPECT_THAT(check_bytes(zip).findings.at(0).message, HasSubstr("overlap"));
}

TEST(Refusals, DeepNesting) {
  const std::size_t depth = Limits().nesting + 1;
  const std::string cause = "nesting=1000";
  expect_refusal("check info text fix", minimal_book().metadata(nested(depth, "<a>", "</a>")).zip(),
                 cause);
  expect_refusal(chapter_readers, minimal_book().body(nested(depth, "<b>", "</b>")).zip(), cause);
  expect_refusal("text fix", minimal_book().body("& " + times(depth, "<div>")).zip(), cause);
  expect_refusal("check fix",
                 minimal_book().item("s", "s.css", "text/css", times(depth, "a{")).zip(), cause);
  expect_refusal("check",
                 book_of_renditions({"", "rendition:media='" + times(depth, "(") + "'"}).zip(),
                 cause);
}

TEST(UnclosedTags, AreNoNestingToAReader) {
  const TempFolder folder;
  minimal_book().body(times(1500, "<p>word<br>")).save_zip(folder / "book.epub");
  const Outcome outcome = run_on(folder / "book.epub", "text");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr(times(1499, "word\n\n")));
}

TEST(Refusals, EntitiesThatGrow) {
  std::string entities = R"(<!ENTITY e0 "0123456789">)";
  for (int i = 0; i < 9; ++i) {
    entities += fmt::format(R"(<!ENTITY e{} "{}">)", i + 1, times(10, fmt::format("&e{};", i)));
  }
  expect_refusal(chapter_readers,
                 with_subset(minimal_book().body("<p title='&e9;'/>"), entities).zip(),
                 "entity-growth=");
}

TEST(Refusals, DefaultAttributesThatGrow) {
  const std::string declaration = "<!ATTLIST p title CDATA '" + std::string(100'000, 'a') + "'>";
  expect_refusal(chapter_readers,
                 with_subset(minimal_book().body(times(1000, "<p/>")), declaration).zip(),
                 "entity-growth=");
}

TEST(Refusals, AFloodOfFindings) {
  expect_refusal_at("findings=5", "check fix", minimal_book().body(times(9, "<blink/>")));
}

TEST(Refusals, OneBadBookDoesNotStopABatch) {
  const TempFolder folder;
  write_file(folder / "bomb.epub", claiming_for_chapter(1U << 30U));
  write_file(folder / "junk.epub", "junk");
  const Outcome outcome =
      run_octavo({"check", "--format", "json", folder / "bomb.epub", folder / "absent.epub",
                  folder / "junk.epub", minimal_book().save_zip(folder / "good.epub")});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, HasSubstr(R"(good.epub","valid":true)"));
}

TEST(DeepestNesting, OverflowsNoStack) {
  constexpr std::size_t depth = 4990;
  const TestBook book =
      minimal_book()
          .body(nested(depth, "<span>", "</span>"))
          .replace("nav.xhtml", "</li>",
                   nested(depth / 2, "<ol><li><a href='c1.xhtml'>a</a>", "</li></ol>") + "</li>")
          .item("s", "s.css", "text/css",
                nested(depth, "@media all{", "}") + "a" + nested(depth, ":not(", ")") + "{}");
  const TempFolder folder;
  book.save_zip(folder / "book.epub");
  for (const std::string_view command : split("check info manifest text fix", ' ')) {
    const Outcome outcome = run_on(folder / "book.epub", command, {"--limit", "nesting=5000"});
    EXPECT_LE(outcome.status, 1) << command;
    EXPECT_THAT(outcome.err, testing::Not(HasSubstr("Sanitizer"))) << command;
  }
}

}  // namespace
}  // namespace octavo::test
