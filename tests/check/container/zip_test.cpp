#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "support/faulty_books.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"

namespace octavo::test {
namespace {

/// Checks `book` after `change` has had its way with the entry whose name ends so.
CheckResult check_with_entry(std::string_view file, const std::function<void(RawEntry&)>& change,
                             const TestBook& book = minimal_book()) {
  std::vector<RawEntry> entries = raw_entries(book);
  for (RawEntry& entry : entries) {
    if (entry.name.ends_with(file)) change(entry);
  }
  return check_bytes(raw_zip(entries));
}

TEST(CheckedZip, HasToBeAZipFile) {
  EXPECT_THAT(check_bytes(""), Reports("zip-too-short"));
  EXPECT_THAT(check_bytes(std::string(100, 'x')), Reports("zip-signature-missing"));
  EXPECT_THAT(check_bytes(minimal_book().zip().substr(0, 500)),
              Reports("unreadable-file").naming("cut off").alone());
  EXPECT_TRUE(fails_with(ErrorCode::io, "absent.epub",
                         [] { octavo::check(TempFolder() / "absent.epub"); }));
}

TEST(CheckedZip, StartsWithThePlainMimetype) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  std::swap(entries[0], entries[1]);
  EXPECT_THAT(check_bytes(raw_zip(entries)), Reports("mimetype-not-first").alone());
  EXPECT_THAT(check_with_entry("mimetype", [](RawEntry& e) { e.extra = std::string("UT\0\0", 4); }),
              Reports("mimetype-with-extra-field").alone());
  EXPECT_THAT(check_with_entry("mimetype", [](RawEntry& e) { e.bytes += '\n'; }),
              Reports("mimetype-wrong").alone());
  EXPECT_THAT(check_with_entry("mimetype", [](RawEntry& e) { e.method = 8; }),
              Reports("mimetype-compressed").alone());
  const TempFolder folder;
  EXPECT_THAT(octavo::check(minimal_book().remove("mimetype").save_folder(folder.path())),
              Reports("mimetype-missing").alone());
}

TEST(CheckedZip, UsesOnlyWhatEveryReadingSystemOpens) {
  EXPECT_THAT(check_with_entry("c1.xhtml", [](RawEntry& e) { e.method = 12; }),
              Reports("zip-method-unknown").alone());
  EXPECT_THAT(check_with_entry("c1.xhtml", [](RawEntry& e) { e.flags = 1; }),
              Reports("zip-entry-with-password").alone());
  EXPECT_THAT(check_with_entry("c1.xhtml", [](RawEntry& e) { e.name += '\xE9'; }),
              Reports("file-name-not-utf8").alone());
  EXPECT_THAT(check_with_entry("xhtml", [](RawEntry& e) { e.flags = 8; }), ReportsNothing());
}

TEST(CheckedZip, HasEveryEntryVerifiedHoweverItIsRead) {
  const TestBook book = minimal_book()
                            .item("p", "small.png", "image/png", png())
                            .item("v", "large.avi", "video/avi", std::string(3 << 20, 'v'))
                            .put("unlisted.txt", "text");
  EXPECT_THAT(check(book), ReportsNothing());
  for (const char* file : {"mimetype", "container.xml", "package.opf", "c1.xhtml", "small.png",
                           "large.avi", "unlisted.txt"}) {
    EXPECT_THAT(check_with_entry(
                    file, [](RawEntry& e) { e.claimed_crc = 1; }, book),
                Reports("zip-crc-wrong").at(file).alone());
  }
  EXPECT_THAT(check_with_entry("c1.xhtml", [](RawEntry& e) { e.local_name = "EPUB/c2.xhtml"; }),
              Reports("zip-headers-disagree").naming("name").alone());
}

TEST(CheckedZip, ReportsADamagedEntryAndGoesOn) {
  const TestBook book =
      minimal_book().put("unlisted.txt", "text").replace("nav.xhtml", "</nav>", "");
  const auto damage = [](RawEntry& entry) { entry.cut_short = true; };
  const CheckResult result = check_with_entry("c1.xhtml", damage, book);
  EXPECT_THAT(result, Reports("unreadable-file").at("c1.xhtml"));
  EXPECT_THAT(result, Reports("xml-not-well-formed").at("nav.xhtml"));
  EXPECT_THAT(check_with_entry("unlisted.txt", damage, book),
              Reports("zip-entry-damaged").at("unlisted.txt"));
}

TEST(CheckedZip, HasTheUsualExtension) {
  const TempFolder folder;
  const auto named = [&](const TestBook& book, std::string_view name) {
    return octavo::check(book.save_zip(folder / name), {.usage = true});
  };
  EXPECT_THAT(named(minimal_book(), "a.epub"), ReportsNothing());
  EXPECT_THAT(named(minimal_book(), "a.ePub"), Reports("extension-not-lower-case").alone());
  EXPECT_THAT(named(minimal_book(), "a.zip"), Reports("extension-unusual").alone());
  EXPECT_THAT(named(minimal_epub2(), "a.zip"), Reports("extension-not-epub2").alone());
}

TEST(CheckedFileNames, WorkOnEverySystem) {
  const auto with_file = [](const std::string& path) { return minimal_book().put(path, ""); };
  EXPECT_THAT(check(with_file("EPUB/").put("META-INF/vendor.xml", ""), {.usage = true}),
              ReportsNothing());
  std::vector<RawEntry> entries = raw_entries(with_file("EPUB/"));
  entries.push_back({"EPUB/"});
  EXPECT_THAT(check_bytes(raw_zip(entries)), ReportsNothing());
  expect_faults("", {
                        {"file-name-forbidden-character", with_file("a|b"), "U+007C"},
                        {"file-name-forbidden-character", with_file("a\uE000"), "U+E000"},
                        {"file-name-with-space", with_file("a\u00A0b")},
                        {"file-name-ends-with-dot", with_file("a.")},
                        {"file-name-not-ascii", with_file("\u00E9")},
                        {"file-name-too-long", with_file(std::string(256, 'a'))},
                        {"file-name-escapes", with_file("../a")},
                        {"file-name-duplicate", with_file("EPUB/C1.xhtml"), "EPUB/c1.xhtml"},
                        {"file-name-duplicate", with_file("stra\u00DFe").put("STRASSE", "")},
                        {"empty-folder", with_file("EPUB/images/"), "EPUB/images/"},
                        {"file-not-in-manifest", with_file("EPUB/notes.txt"), "notes.txt"},
                    });
}

TEST(CheckedZip, NamesTheDamageOfAnEntryWithNulInItsName) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  entries.push_back({.name = std::string("\0a", 2), .bytes = "text", .cut_short = true});
  EXPECT_THAT(check_bytes(raw_zip(entries)), Reports("OCT-003").naming("stated size"));
}

TEST(CheckedZip, ReadsNamesWithoutTheirDotSegments) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  for (RawEntry& entry : std::span(entries).subspan(1)) entry.name.insert(0, "./");
  entries.push_back({.name = "./", .method = 0});
  EXPECT_THAT(check_bytes(raw_zip(entries)), Reports("OCT-010").alone());
}

}  // namespace
}  // namespace octavo::test
