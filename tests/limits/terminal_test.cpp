// What a book says never steers the terminal that shows it.

#include <array>
#include <cstdlib>

#include <fcntl.h>
#include <gmock/gmock.h>
#include <unistd.h>

#include "base/strings.hpp"
#include "limits/commands.hpp"
#include "support/rendition_books.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

constexpr std::string_view escape = "\x1B";
/// The control sequence introducer, which unlike ESC is allowed in XML.
constexpr std::string_view introducer = "\xC2\x9B";

/// All that a terminal gets when `words` are the arguments, with BOOK standing for `book`.
std::string shown_by(std::string_view words, const std::filesystem::path& book) {
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  if (grantpt(terminal) != 0 || unlockpt(terminal) != 0) throw std::runtime_error("no terminal");
  const std::string line = "cd '" + book.parent_path().string() + "' && NO_COLOR=1 '" +
                           octavo_program().string() + "' " +
                           replace_all(words, "BOOK", book.filename().string()) + " >" +
                           ptsname(terminal) + " 2>&1 &";
  run_program({"sh", "-c", line});
  std::string shown;
  std::array<char, 4096> block{};
  for (ssize_t count = 0; (count = read(terminal, block.data(), block.size())) > 0;) {
    shown.append(block.data(), static_cast<std::size_t>(count));
  }
  close(terminal);
  return shown;
}

TestBook book_of_controls() {
  const std::string mark = std::string(introducer) + "2J";
  const std::string name = "a" + std::string(escape) + mark + ".xhtml";
  return minimal_book()
      .replace("package.opf", "</dc:title>", mark + "</dc:title>")
      .replace("nav.xhtml", "</a>", mark + "</a>")
      .metadata("<dc:creator>" + mark + "</dc:creator><meta property='" + mark + "'>a</meta>")
      .body("<p id='p'>" + mark + "<a href='" + mark + "'>a</a></p>")
      .manifest("<item id='x' href='a%1B%C2%9B2J.xhtml' media-type='application/xhtml+xml'/>")
      .spine("<itemref idref='x'/>")
      .put("EPUB/" + name, xhtml("<p>" + name + "</p>"))
      .put("EPUB/raw.txt", name);
}

void expect_harmless(const TestBook& book, std::initializer_list<std::string_view> calls) {
  const TempFolder folder;
  book.save_zip(folder / "book.epub");
  for (const std::string_view words : calls) {
    const std::string shown = shown_by(words, folder / "book.epub");
    EXPECT_THAT(shown, testing::HasSubstr("2J")) << words;
    EXPECT_FALSE(contains(shown, escape) || contains(shown, introducer)) << words;
  }
}

TEST(Terminal, GetsNoControlsFromReports) {
  expect_harmless(book_of_controls(),
                  {"check BOOK --usage", "check BOOK --format json", "check BOOK --format sarif",
                   "check BOOK --format junit", "check BOOK --format html", "epubcheck BOOK",
                   "epubcheck BOOK --json -", "epubcheck BOOK --out -", "epubcheck BOOK --xmp -",
                   "fix BOOK --dry-run", "fix BOOK --output fixed.epub"});
}

TEST(Terminal, GetsNoControlsFromReading) {
  expect_harmless(book_of_controls(),
                  {"info BOOK", "info BOOK --format json", "manifest BOOK", "text BOOK",
                   "cat BOOK EPUB/raw.txt", "cfi resolve BOOK EPUB/c1.xhtml#p",
                   "cfi resolve BOOK EPUB/c1.xhtml#p --format json"});
}

TEST(Terminal, GetsNoControlsFromRenditions) {
  expect_harmless(book_of_renditions({"", "rendition:label='" + std::string(introducer) + "2J'"}),
                  {"renditions list BOOK", "renditions list BOOK --format json"});
}

}  // namespace
}  // namespace octavo::test
