#include "publication/recovery/salvage.hpp"

#include <functional>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/opened.hpp"
#include "support/raw_zip.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

std::string zip_changing(const std::function<void(RawEntry&)>& change,
                         const TestBook& book = minimal_book()) {
  std::vector<RawEntry> entries = raw_entries(book);
  std::ranges::for_each(entries, change);
  return raw_zip(entries);
}

std::string without_directory(const std::string& zip) { return zip.substr(0, zip.find("PK\1\2")); }

void expect_whole_book(const std::string& zip, std::string_view note,
                       const TestBook& book = minimal_book()) {
  recovery::Log log;
  const auto container = recovery::salvage_zip(container::hold_bytes(zip), {}, log);
  EXPECT_EQ(container->entries().size(), book.files().size()) << note;
  for (const auto& [path, bytes] : book.files()) EXPECT_EQ(container->read(path), bytes) << note;
  EXPECT_THAT(described(log.list()), HasSubstr(note));
}

TEST(Salvage, MendsEntryNames) {
  expect_whole_book(
      zip_changing([](RawEntry& e) { e.name = "A\\B\\" + replace_all(e.name, "/", "\\"); }),
      "folder A/B/");
  expect_whole_book(zip_changing([](RawEntry& e) { e.name = "./" + e.name; }), "segments");
  expect_whole_book(zip_changing([](RawEntry& e) { e.name = '/' + e.name; }), "segments");
  expect_whole_book(
      zip_changing([](RawEntry& e) { e.name = replace_all(e.name, "META-INF", "meta-inf"); }),
      "is read as META-INF/container.xml");
}

TEST(Salvage, LearnsTheCodePageOfNamesFromTheManifest) {
  for (const auto& row : {std::pair{"été.css", "CP437"},
                          {"été.css", "CP1252"},
                          {"глава.css", "CP866"},
                          {"表紙.css", "CP932"}}) {
    const TestBook book = minimal_book().item("s", row.first, "text/css", "p {}");
    const auto encode = [&row](RawEntry& e) {
      e.name = convert_encoding(e.name, "UTF-8", row.second).value();
    };
    expect_whole_book(zip_changing(encode, book), row.second, book);
  }
}

TEST(Salvage, RebuildsALostDirectory) {
  const std::string zip = minimal_book().zip();
  expect_whole_book(without_directory(zip), "rebuilt");
  expect_whole_book(zip.substr(0, zip.size() - 30), "rebuilt");
  expect_whole_book(zip + std::string(70'000, 'x'), "rebuilt");
  expect_whole_book(replace_all(zip, "PK\1\2", "XXXX"), "rebuilt");
  const std::string streamed = without_directory(zip_changing([](RawEntry& e) { e.flags |= 8; }));
  expect_whole_book(streamed, "rebuilt");
  expect_whole_book(replace_all(streamed, "PK\7\x08", ""), "rebuilt");
}

TEST(Salvage, IsNotMisledByAZipFileInside) {
  const TestBook book = minimal_book().put("EPUB/data.zip", raw_zip({{"inner.txt", "x"}}));
  const std::string zip = zip_changing([](RawEntry& e) { e.method = 0; }, book);
  expect_whole_book(zip.substr(0, zip.find("PK\1\2", zip.find("PK\5\6"))), "rebuilt", book);
}

TEST(Salvage, NamesTheEntryThatIsCutOff) {
  const std::string zip = without_directory(minimal_book().put("last.txt", "some text").zip());
  expect_whole_book(zip.substr(0, zip.size() - 2), "cut off");
}

TEST(Salvage, NotesWhatIsAroundTheArchiveOrWrongWithItsMimetype) {
  expect_whole_book(minimal_book().zip() + "\r\n", "follows the end");
  expect_whole_book("junk" + minimal_book().zip(), "not at the start");
  expect_whole_book(zip_changing([](RawEntry& e) { e.method = 8; }), "compressed");
  const TestBook without = minimal_book().remove("mimetype");
  expect_whole_book(without.zip(), "mimetype: it is missing", without);
}

TEST(Salvage, FindsABookOneFolderDown) {
  const TempFolder folder;
  minimal_book().save_folder(folder / "inner");
  EXPECT_EQ(Publication::open(folder.path()).read("EPUB/c1.xhtml"), minimal_book().at("c1.xhtml"));
  minimal_book().save_folder(folder / "other");
  EXPECT_TRUE(fails_with(ErrorCode::damaged, "inner/EPUB/package.opf, other/EPUB/package.opf",
                         [&] { Publication::open(folder.path()); }));
}

TEST(Salvage, SaysWhyAFileIsNoBook) {
  EXPECT_TRUE(fails_with(ErrorCode::damaged, "EPUB/package.opf is missing",
                         [] { opened(minimal_book().remove("package.opf")); }));
  EXPECT_TRUE(
      fails_with(ErrorCode::not_epub, "not a ZIP file", [] { Publication::from_memory(""); }));
  EXPECT_TRUE(fails_with(ErrorCode::not_epub, "no package document",
                         [] { Publication::from_memory(raw_zip({{"a.txt", "x"}})); }));
}

TEST(FindPackages, FindsOneThatIsWronglyDeclared) {
  for (const TestBook& book :
       {minimal_book().remove("container.xml"), minimal_book().put("META-INF/container.xml", ""),
        minimal_book().replace("container.xml", "EPUB/package.opf", "/epub\\Package.opf"),
        minimal_book().replace("container.xml", "EPUB/package.opf", "OEBPS/content.opf"),
        minimal_book().replace("container.xml", "application/oebps-package+xml", "text/xml")}) {
    const Publication publication = opened(book);
    EXPECT_EQ(publication.package_path(), "EPUB/package.opf");
    EXPECT_THAT(described(publication.recoveries()), HasSubstr("package: "));
  }
}

TEST(FindPackages, LetsTheCallerChooseAmongSeveral) {
  const TestBook book =
      minimal_book().remove("container.xml").put("EPUB/b.opf", minimal_book().at("package.opf"));
  EXPECT_TRUE(fails_with(ErrorCode::damaged, "EPUB/b.opf", [&] { opened(book); }));
  EXPECT_EQ(opened(book, {.rendition = "EPUB/b.opf"}).metadata().title, "Minimal");
}

}  // namespace
}  // namespace octavo::test
