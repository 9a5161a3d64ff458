// A book reaches no file outside itself. Each test puts a canary where the book points.

#include <gmock/gmock.h>

#include "base/strings.hpp"
#include "limits/commands.hpp"
#include "octavo/publication.hpp"
#include "support/editing.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

namespace fs = std::filesystem;

class Confinement : public testing::Test {
 protected:
  Confinement() { write_file(canary_, canary_text_); }

  /// No command shows the canary, copies it or changes it.
  void expect_canary_untouched(const fs::path& book) const {
    const fs::path output = book.parent_path() / "output";
    for (const std::string_view command : split("check info text fix unpack pack", ' ')) {
      const Outcome outcome = run_on(book, command);
      std::string seen = outcome.out + outcome.err;
      if (fs::exists(output)) {
        const TestBook written = load_book(output);
        for (const auto& file : written.files()) seen += file.second;
      }
      EXPECT_LE(outcome.status, 2) << command;
      EXPECT_THAT(seen, testing::Not(testing::HasSubstr("Tweet"))) << command;
      EXPECT_EQ(read_file(canary_), canary_text_) << command;
    }
  }

  TempFolder folder_;
  fs::path canary_ = folder_ / "canary.xhtml";
  std::string canary_text_ = "<p>Tweet</p>";
};

TEST_F(Confinement, ExternalEntitiesAreNotLoaded) {
  write_file(folder_ / "canary.dtd", R"(<!ENTITY d "Tweet">)");
  const std::string dtd = folder_ / "canary.dtd";
  const std::string doctype = "<!DOCTYPE html SYSTEM '" + dtd + "' [<!ENTITY e SYSTEM 'file://" +
                              canary_.string() + "'><!ENTITY % p SYSTEM '" + dtd + "'>%p;]>";
  const std::string chapter = xhtml("<p>&e;&d;</p>");
  expect_canary_untouched(minimal_book()
                              .put("EPUB/c1.xhtml", doctype + chapter.substr(chapter.find("<html")))
                              .save_zip(folder_ / "book.epub"));
}

TEST_F(Confinement, LinksDoNotLeaveTheBook) {
  for (const std::string& href : {std::string("../../canary.xhtml"), canary_.string()}) {
    TestBook book = minimal_book();
    book.manifest("<item id='x' href='" + href + "' media-type='application/xhtml+xml'/>")
        .spine("<itemref idref='x'/>");
    expect_canary_untouched(book.save_folder(folder_ / "book"));
  }
}

TEST_F(Confinement, EntryNamesDoNotLeaveTheOutput) {
  for (const std::string& name :
       {std::string("../canary.xhtml"), std::string("EPUB/../../canary.xhtml"),
        std::string("..\\canary.xhtml"), canary_.string()}) {
    expect_canary_untouched(
        minimal_book().put(name, "overwritten").save_zip(folder_ / "book.epub"));
  }
}

TEST_F(Confinement, SymbolicLinksOutOfAFolderAreNotFollowed) {
  const fs::path book = minimal_book().remove("c1.xhtml").save_folder(folder_ / "book");
  fs::create_symlink(canary_, book / "EPUB/c1.xhtml");
  fs::create_directory_symlink(folder_.path(), book / "EPUB/up");
  expect_canary_untouched(book);
}

TEST_F(Confinement, UnpackingDoesNotWriteThroughSymbolicLinks) {
  fs::create_directory(folder_ / "out");
  fs::create_symlink(canary_, folder_ / "out/mimetype");
  fs::create_directory_symlink(folder_.path(), folder_ / "out/up");
  minimal_book().put("up/canary.xhtml", "overwritten").save_zip(folder_ / "book.epub");
  const Outcome outcome =
      run_octavo({"unpack", folder_ / "book.epub", "--output", folder_ / "out", "--force"});
  EXPECT_THAT(outcome.err, testing::HasSubstr("symbolic link"));
  EXPECT_EQ(read_file(canary_), canary_text_);
}

TEST_F(Confinement, AFileThatBecomesALinkIsNotFollowed) {
  const Publication book = Publication::open(minimal_book().save_folder(folder_ / "book"));
  fs::remove(folder_ / "book/EPUB/c1.xhtml");
  fs::create_symlink(canary_, folder_ / "book/EPUB/c1.xhtml");
  EXPECT_TRUE(fails_with(ErrorCode::io, "no longer in the book",
                         [&] { return book.read("EPUB/c1.xhtml"); }));
}

TEST_F(Confinement, AFileThatShrinksIsAnError) {
  const fs::path file = minimal_book()
                            .item("n", "n.bin", "video/mp4", noise(1'000'000))
                            .save_zip(folder_ / "book.epub");
  const Publication book = Publication::open(file);
  fs::resize_file(file, 100);
  EXPECT_TRUE(fails_with(ErrorCode::io, "shrank", [&] { return book.read("EPUB/n.bin"); }));
}

}  // namespace
}  // namespace octavo::test
