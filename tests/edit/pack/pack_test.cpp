#include "octavo/pack.hpp"

#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"

namespace octavo {
namespace {

namespace fs = std::filesystem;
using test::fails_with;
using test::load_book;
using test::minimal_book;
using test::read_file;
using testing::UnorderedElementsAreArray;

class Packing : public testing::Test {
 protected:
  test::TempFolder scratch_;
  fs::path folder_ = scratch_ / "book";
  fs::path file_ = scratch_ / "book.epub";
};

TEST_F(Packing, MakesAValidBookOfTheSameFiles) {
  const PackResult result = pack(minimal_book().save_folder(folder_), {file_});
  EXPECT_THAT(*result.verdict, test::ReportsNothing());
  EXPECT_THAT(load_book(file_).files(), UnorderedElementsAreArray(minimal_book().files()));
  EXPECT_EQ(read_file(file_).substr(30, 28), "mimetypeapplication/epub+zip");
}

TEST_F(Packing, GivesTheSameBytesWhateverTheTimesAndThreads) {
  minimal_book().save_folder(folder_);
  pack(folder_, {file_}, {.jobs = 1});
  fs::last_write_time(folder_ / "EPUB/c1.xhtml", fs::file_time_type());
  pack(folder_, {scratch_ / "again.epub"}, {.jobs = 4});
  EXPECT_EQ(read_file(file_), read_file(scratch_ / "again.epub"));

  const test::SourceDate date("1700000000");
  pack(folder_, {scratch_ / "dated.epub"});
  EXPECT_NE(read_file(file_), read_file(scratch_ / "dated.epub"));
}

TEST_F(Packing, LeavesOutJunkAndItsOwnOutput) {
  const test::TestBook book = minimal_book().item("odd", "listed~", "text/plain", "kept");
  test::TestBook littered = book;
  for (const char* junk : {".DS_Store", "EPUB/Thumbs.db", "__MACOSX/a", "EPUB/._c1.xhtml",
                           ".git/HEAD", "EPUB/c1.xhtml~", "out.epub"}) {
    littered.put(junk, "junk");
  }
  littered.remove("mimetype").save_folder(folder_);
  pack(folder_, {.output = folder_ / "out.epub", .force = true});
  EXPECT_THAT(load_book(folder_ / "out.epub").files(), UnorderedElementsAreArray(book.files()));
}

TEST_F(Packing, LeavesOutEarlierBuildsAndNamesUnusedFiles) {
  using testing::HasSubstr;
  const PackResult result =
      pack(minimal_book()
               .put("old.EPUB", "PK")
               .put("EPUB/notes.txt", "n")
               .item("p", "p.png", "image/png", test::png())
               .item("c", "c.png", "image/png", test::png(), R"(properties="cover-image")")
               .save_folder(folder_),
           {file_});
  EXPECT_THAT(result.warnings,
              testing::UnorderedElementsAre(HasSubstr("old.EPUB is left out"),
                                            HasSubstr("notes.txt"), HasSubstr("p.png")));
  EXPECT_EQ(Publication::open(file_).find("old.EPUB"), nullptr);
  EXPECT_THAT(*result.verdict, test::ReportsNothing());

  const fs::path plain =
      test::TestBook().put("1.xhtml", test::xhtml("")).save_folder(scratch_ / "plain");
  minimal_book().save_folder(plain / "out");
  build_from_folder(plain, {.metadata = {{"title", "T"}, {"language", "en"}}},
                    {.output = file_, .force = true});
  EXPECT_EQ(Publication::open(file_).spine().size(), 1U);
}

TEST_F(Packing, WritesAnInvalidBookAndSaysSo) {
  EXPECT_FALSE(pack(minimal_book().body("<p>").save_folder(folder_), {file_}).verdict->valid());
  EXPECT_TRUE(fs::exists(file_));
}

TEST_F(Packing, RefusesAFolderThatIsNoBook) {
  test::write_file(folder_ / "a.xhtml", "");
  EXPECT_TRUE(fails_with(ErrorCode::not_epub, "--title", [&] { pack(folder_, {file_}); }));
}

TEST_F(Packing, ObfuscatesFontsOnceAndUnpackUndoesIt) {
  const auto book = minimal_book()
                        .item("f", "a b.otf", "font/otf", test::plain_font())
                        .replace("package.opf", "a b", "a%20b");
  EXPECT_TRUE(pack(book.save_folder(folder_), {file_}, {.obfuscate_fonts = true}).verdict->valid());
  EXPECT_NE(load_book(file_).at("a b.otf"), test::plain_font());

  unpack(file_, scratch_ / "stored");
  pack(scratch_ / "stored", {.output = file_, .force = true}, {.obfuscate_fonts = true});
  EXPECT_EQ(Publication::open(file_).read("EPUB/a b.otf"), test::plain_font());

  unpack(file_, scratch_ / "plain", {.deobfuscate_fonts = true});
  EXPECT_THAT(load_book(scratch_ / "plain").files(), UnorderedElementsAreArray(book.files()));
}

TEST_F(Packing, UnpackGivesEveryFile) {
  unpack(minimal_book().save_zip(file_), folder_ / "");
  EXPECT_THAT(load_book(folder_).files(), UnorderedElementsAreArray(minimal_book().files()));
}

TEST_F(Packing, UnpackRefusesPathsThatLeaveTheFolder) {
  for (const std::string& path :
       {std::string("../out"), std::string("EPUB/../../out"), (scratch_ / "out").string()}) {
    minimal_book().put(path, "x").save_zip(file_);
    EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "inside the book",
                           [&] { unpack(file_, folder_); }));
    EXPECT_FALSE(fs::exists(folder_) || fs::exists(scratch_ / "out"));
  }
}

TEST_F(Packing, UnpackFollowsNoLinkInTheFolder) {
  minimal_book().save_zip(file_);
  test::write_file(scratch_ / "outside/file", "safe");
  fs::create_directory(folder_);
  fs::create_symlink(scratch_ / "outside/file", folder_ / "mimetype");
  fs::create_directory_symlink(scratch_ / "outside", folder_ / "EPUB");
  EXPECT_TRUE(fails_with(ErrorCode::output_exists, "--force", [&] { unpack(file_, folder_); }));
  EXPECT_TRUE(
      fails_with(ErrorCode::io, "symbolic link", [&] { unpack(file_, folder_, {.force = true}); }));
  EXPECT_THAT(load_book(scratch_ / "outside").files(),
              testing::ElementsAre(testing::Pair("file", "safe")));
}

TEST_F(Packing, UnpackLeavesNothingOfAFailure) {
  minimal_book().put("EPUB/c1.xhtml/below", "x").save_zip(file_);
  EXPECT_TRUE(fails_with(ErrorCode::io, "c1.xhtml", [&] { unpack(file_, folder_); }));
  fs::remove(file_);
  EXPECT_TRUE(fs::is_empty(scratch_.path()));
}

TEST_F(Packing, UnpackWarnsOfAWrongCrc) {
  auto entries = test::raw_entries(minimal_book());
  entries.back().claimed_crc = 1;
  test::write_file(file_, test::raw_zip(entries));
  EXPECT_THAT(unpack(file_, folder_).warnings, testing::ElementsAre(testing::HasSubstr("CRC")));
}

}  // namespace
}  // namespace octavo
