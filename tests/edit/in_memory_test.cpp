#include <array>
#include <map>
#include <string>

#include "octavo/octavo.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"

namespace octavo {
namespace {

class InMemory : public testing::Test {
 protected:
  static Source held(const test::TestBook& book) { return Source::from_memory(book.zip()); }
  std::filesystem::path saved(const test::TestBook& book, std::string_view name = "in.epub") {
    return book.save_zip(folder_ / name);
  }
  [[nodiscard]] std::string written() const { return test::read_file(to_file_.output); }

  const test::SourceDate date_{"1700000000"};
  test::TempFolder folder_;
  const Destination to_file_{.output = folder_ / "out.epub", .force = true};
  const Destination to_memory_{.in_memory = true};
};

TEST_F(InMemory, MetadataGetsTheBytesThatAFileGets) {
  test::write_file(folder_ / "cover.png", test::png());
  edit_metadata(saved(test::minimal_book()),
                {.set = {{"title", "New"}}, .cover = folder_ / "cover.png"}, to_file_);
  const WriteResult result =
      edit_metadata(held(test::minimal_book()),
                    {.set = {{"title", "New"}}, .cover_bytes = test::png()}, to_memory_);
  EXPECT_TRUE(result.changed);
  EXPECT_EQ(result.bytes, written());
}

TEST_F(InMemory, UpgradeGetsTheBytesThatAFileGets) {
  EXPECT_EQ(upgrade(saved(test::minimal_epub2()), to_file_).bytes, "");
  EXPECT_EQ(upgrade(held(test::minimal_epub2()), to_memory_).bytes, written());
}

TEST_F(InMemory, AnUnchangedBookComesBackAsItWas) {
  const WriteResult result = upgrade(held(test::minimal_book()), to_memory_);
  EXPECT_FALSE(result.changed);
  EXPECT_EQ(result.bytes, test::minimal_book().zip());
}

TEST_F(InMemory, MergeAndExtractGetTheBytesThatAFileGets) {
  const test::TestBook other = test::minimal_book().body("<p>More</p>");
  merge_renditions({saved(test::minimal_book()), saved(other, "other.epub")}, to_file_);
  const std::string merged =
      merge_renditions(std::array{held(test::minimal_book()), held(other)}, to_memory_).bytes;
  EXPECT_EQ(merged, written());

  const std::string second = Publication::from_memory(merged).package_paths().at(1);
  test::write_file(folder_ / "merged.epub", merged);
  extract_rendition(folder_ / "merged.epub", second, to_file_);
  EXPECT_EQ(extract_rendition(Source::from_memory(merged), second, to_memory_).bytes, written());
}

TEST_F(InMemory, AnErrorCallsTheBookByItsName) {
  const std::array books{held(test::minimal_book()), Source::from_memory("text", "upload.epub")};
  EXPECT_TRUE(test::fails_with(ErrorCode::not_epub, "upload.epub",
                               [&] { merge_renditions(books, to_memory_); }));
}

TEST_F(InMemory, UnpacksAndPacks) {
  const test::TestBook book = test::minimal_book();
  const UnpackedFiles unpacked = unpack_files(held(book));
  EXPECT_THAT(unpacked.files, testing::UnorderedElementsAreArray(book.files()));

  unpack(held(book), folder_ / "unpacked");
  pack(folder_ / "unpacked", to_file_);
  const PackResult packed = pack_files(unpacked.files, to_memory_);
  EXPECT_TRUE(packed.verdict->valid());
  EXPECT_THAT(unpack_files(Source::from_memory(packed.bytes)).files, unpacked.files);
  EXPECT_EQ(pack(folder_ / "unpacked", to_memory_).bytes, written());
}

TEST_F(InMemory, UnpacksNoMoreThanTheLimit) {
  EXPECT_TRUE(test::fails_with(ErrorCode::limit_exceeded, "parsed-size", [] {
    unpack_files(held(test::minimal_book().put("big", std::string(9000, ' '))),
                 {.limits = {.parsed_size = 9000}});
  }));
}

TEST_F(InMemory, BuildsTheBytesThatAFileGets) {
  const std::map<std::string, std::string> files{{"c1.xhtml", test::xhtml("<h1>One</h1>")}};
  const BookPlan plan{.metadata = {{"title", "T"}, {"language", "en"}}};
  build(files, plan, to_file_);
  EXPECT_EQ(build(files, plan, to_memory_).bytes, written());
}

TEST_F(InMemory, HasOneDestination) {
  for (const Destination& destination :
       {Destination{.in_place = true}, Destination{.output = "a.epub", .in_memory = true}}) {
    EXPECT_TRUE(test::fails_with(ErrorCode::invalid_argument, "",
                                 [&] { upgrade(held(test::minimal_epub2()), destination); }));
  }
}

}  // namespace
}  // namespace octavo
