#include "container/zip_archive.hpp"

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <utility>

#include "container/inflate.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"

namespace octavo::test {
namespace {

std::unique_ptr<container::ZipArchive> archive_of(std::string bytes, const Limits& limits = {}) {
  return container::open_zip(container::hold_bytes(std::move(bytes)), limits);
}

std::string field(std::uint64_t number, int size) {
  std::string bytes;
  for (int i = 0; i < size; ++i) bytes += static_cast<char>(number >> (8 * i));
  return bytes;
}

TEST(ZipArchive, ReadsStoredDeflatedAndDescribedEntries) {
  const std::string text(100'000, 'a');
  const auto archive = archive_of(
      raw_zip({{"stored", text, 0}, {"deflated", text}, {"described", text, 8, 8}, {"empty", ""}}));
  for (const char* name : {"stored", "deflated", "described"}) {
    EXPECT_EQ(archive->read(name), text) << name;
    const auto stream = archive->open(*archive->find(name));
    stream->skip(99'998);
    EXPECT_EQ(stream->take(10), "aa") << name;
  }
  EXPECT_EQ(archive->read("empty"), "");
  EXPECT_TRUE(fails_with(ErrorCode::not_found, "other", [&] { (void)archive->read("other"); }));
}

TEST(ZipArchive, AllowsOtherDataAroundIt) {
  const auto archive = archive_of("before" + raw_zip({{"a", "text"}}) + "after");
  EXPECT_EQ(archive->read("a"), "text");
  EXPECT_EQ(archive->directory().trailing_bytes, 5U);
}

TEST(ZipArchive, ReadsZip64) {
  const std::string overflowed = field(0xFFFFFFFF, 4);
  const std::string shared = field(45, 2) + field(0, 8) + field(container::crc_of("text"), 4) +
                             overflowed + overflowed + field(1, 2);
  const std::string sizes = field(4, 8) + field(4, 8);
  const std::string entry =
      "PK\3\4" + shared + field(20, 2) + "a" + field(1, 2) + field(16, 2) + sizes + "text";
  const std::string directory = "PK\1\2" + field(45, 2) + shared + field(28, 2) + field(0, 2) +
                                field(0, 8) + overflowed + "a" + field(1, 2) + field(24, 2) +
                                sizes + field(0, 8);
  const std::string end64 = "PK\6\6" + field(44, 8) + field(45, 4) + field(0, 8) + field(1, 8) +
                            field(1, 8) + field(directory.size(), 8) + field(entry.size(), 8);
  const std::string locator =
      "PK\6\7" + field(0, 4) + field(entry.size() + directory.size(), 8) + field(1, 4);
  const std::string end =
      "PK\5\6" + field(0, 4) + overflowed + overflowed + overflowed + field(0, 2);

  const auto archive = archive_of(entry + directory + end64 + locator + end);
  EXPECT_EQ(archive->read("a"), "text");
  EXPECT_EQ(archive->local_header(*archive->find("a")).size, 4U);
}

TEST(ZipArchive, DoesNotBelieveAStatedSize) {
  const std::string text(1000, 'a');
  for (const std::uint32_t claim : {0U, 999U, 1001U, 6'000'000U}) {
    const auto archive =
        archive_of(raw_zip({{.name = "a", .bytes = text, .claimed_size = claim},
                            {.name = "b", .bytes = text, .method = 0, .claimed_size = claim}}));
    EXPECT_EQ(archive->read("a"), text) << claim;
    EXPECT_EQ(archive->read("b"), text) << claim;
    EXPECT_EQ(archive->corrected_entry(*archive->find("a")).size, 1000U);
    EXPECT_TRUE(fails_with(ErrorCode::damaged, "stated size", [&] {
      archive->open(*archive->find("a"))->skip(2000);
    })) << claim;
  }
}

TEST(ZipArchive, HoldsTheTrueSizeToTheLimits) {
  const std::string bomb =
      raw_zip({{.name = "a", .bytes = std::string(100'000, 'a'), .claimed_size = 1}});
  const auto refused_by = [&](std::string_view name, const Limits& limits) {
    return fails_with(ErrorCode::limit_exceeded, name,
                      [&] { (void)archive_of(bomb, limits)->read("a"); });
  };
  EXPECT_TRUE(refused_by("document-size", {.document_size = 50'000}));
  EXPECT_TRUE(refused_by("parsed-size", {.parsed_size = 50'000}));
  EXPECT_TRUE(refused_by("book-size", {.book_size = 50'000}));
}

TEST(ZipArchive, RefusesEntriesThatShareTheirData) {
  std::string bytes = raw_zip({{"a", "text"}, {"b", "text"}});
  constexpr std::size_t offset_field = 42;
  bytes.replace(bytes.rfind("PK\1\2") + offset_field, 4, field(0, 4));
  EXPECT_TRUE(fails_with(ErrorCode::damaged, "overlap", [&] { archive_of(bytes); }));
}

TEST(ZipArchive, RefusesABombBeforeInflatingIt) {
  const std::string bomb = raw_zip({{.name = "a", .bytes = "a", .claimed_size = 4'000'000'000}});
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "document-size",
                         [&] { (void)archive_of(bomb)->read("a"); }));
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "book-size",
                         [&] { archive_of(bomb, {.book_size = 1 << 30}); }));
}

TEST(ZipArchive, GivesItsContentOrAnErrorWhicheverByteIsWrong) {
  const std::string sound = raw_zip({{"a", "some text, some text"}, {"b", "more", 0}});
  int refused = 0;
  for (std::size_t at = 0; at < sound.size(); ++at) {
    std::string bytes = sound;
    bytes[at] = static_cast<char>(~bytes[at]);
    try {
      const auto archive = archive_of(bytes);
      for (const container::Entry& entry : archive->entries()) {
        const std::size_t size = archive->read(entry).size();
        EXPECT_EQ(size,
                  (archive->corrected() == nullptr ? entry : archive->corrected_entry(entry)).size);
      }
    } catch (const Error&) {
      ++refused;
    }
  }
  EXPECT_GT(refused, 0);
}

TEST(ZipArchive, SurvivesAFileThatShrinks) {
  const TempFolder folder;
  write_file(folder / "a.zip", raw_zip({{"a", std::string(1000, 'a'), 0}}));
  const auto archive = container::open_container(folder / "a.zip", {});
  std::filesystem::resize_file(folder / "a.zip", 500);
  EXPECT_TRUE(fails_with(ErrorCode::io, "shrank", [&] { (void)archive->read("a"); }));
}

}  // namespace
}  // namespace octavo::test
