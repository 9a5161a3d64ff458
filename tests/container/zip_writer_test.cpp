#include "container/zip_writer.hpp"

#include <fmt/core.h>

#include "container/file_sink.hpp"
#include "container/zip_archive.hpp"
#include "container/zip_records.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"

namespace octavo::container {
namespace {

class ZipWriting : public testing::Test {
 protected:
  std::unique_ptr<ZipArchive> write(std::span<const ZipItem> items,
                                    const ZipOptions& options = {}) {
    FileSink file(path_);
    write_zip(items, file, options);
    file.commit();
    return open_zip(open_file(path_), {});
  }

  /// Writes the entries of a ZIP file that the tests' own writer makes.
  std::unique_ptr<ZipArchive> rewrite(const std::vector<test::RawEntry>& entries, bool recompress,
                                      const ZipOptions& options = {}) {
    source_ = open_zip(hold_bytes(test::raw_zip(entries)), {});
    std::vector<ZipItem> items;
    for (const Entry& entry : source_->entries())
      items.push_back({entry.path, source_.get(), &entry, recompress});
    return write(items, options);
  }

  test::TempFolder folder_;
  std::filesystem::path path_ = folder_ / "out.zip";
  std::unique_ptr<ZipArchive> source_;
};

TEST_F(ZipWriting, DeflatesOnlyWhereItPays) {
  const auto archive = rewrite(
      {{"text", std::string(5000, 'a')}, {"noise", test::noise(5000)}, {"empty", ""}}, true);
  const auto& headers = archive->directory().headers;
  EXPECT_EQ(headers[0].method, zip::deflated);
  EXPECT_EQ(headers[1].method, zip::stored);
  EXPECT_EQ(archive->read("noise"), test::noise(5000));
  EXPECT_EQ(archive->read("empty"), "");
  for (const CentralHeader& header : headers) EXPECT_EQ(header.extra, "");
}

TEST_F(ZipWriting, CopiesAnEntryStillCompressed) {
  const auto archive = rewrite(
      {{.name = "noise", .bytes = test::noise(5000), .flags = zip::descriptor_flag}}, false);
  EXPECT_EQ(archive->directory().headers[0].method, zip::deflated);
  EXPECT_EQ(archive->open_raw(archive->entries()[0])->take(9000),
            source_->open_raw(source_->entries()[0])->take(9000));
  EXPECT_EQ(archive->local_header(archive->entries()[0]).size, 5000);
}

TEST_F(ZipWriting, FlagsNamesBeyondAscii) {
  const auto archive = rewrite({{.name = "été", .flags = 0}}, false);
  EXPECT_EQ(archive->directory().headers[0].flags, zip::utf8_flag);
}

TEST_F(ZipWriting, StatesTheTimeInUtc) {
  const std::chrono::sys_seconds time(std::chrono::seconds(1'715'938'210));  // 2024-05-17 09:30:10
  const CentralHeader header = rewrite({{"a", "a"}}, true, {.time = time})->directory().headers[0];
  EXPECT_EQ(header.date, 44 * 512 + 5 * 32 + 17);
  EXPECT_EQ(header.time, 9 * 2048 + 30 * 32 + 5);
}

TEST_F(ZipWriting, StreamsLargeEntries) {
  const std::string text(17 << 20, 'a');
  const std::string mixed = test::noise(1 << 20) + text;
  const auto archive = rewrite({{"text", text, zip::stored}, {"mixed", mixed, zip::stored}}, true);
  EXPECT_EQ(archive->directory().headers[0].method, zip::deflated);
  EXPECT_EQ(archive->directory().headers[1].method, zip::stored);
  EXPECT_TRUE(archive->read("text") == text);
  EXPECT_TRUE(archive->read("mixed") == mixed);
}

TEST_F(ZipWriting, UsesZip64ForMoreThan65535Entries) {
  source_ = open_zip(hold_bytes(test::raw_zip({{"a", "a", zip::stored}})), {});
  std::vector<std::string> names(66'000);
  std::vector<ZipItem> items;
  for (std::string& name : names) {
    name = fmt::format("{}", items.size());
    items.push_back({name, source_.get(), source_->entries().data(), true});
  }
  EXPECT_EQ(write(items)->read("65999"), "a");
  EXPECT_THAT(test::read_file(path_), testing::HasSubstr(std::string(zip::end64_signature)));

  write(std::span(items).first(3));
  EXPECT_THAT(test::read_file(path_),
              testing::Not(testing::HasSubstr(std::string(zip::end64_signature))));
}

TEST(ZipRecords, PutNumbersPastFourGigabytesInTheZip64Field) {
  CentralHeader header;
  header.name = "big";
  header.method = zip::deflated;
  header.size = std::uint64_t{5} << 30;
  header.compressed_size = 7;
  header.local_offset = std::uint64_t{6} << 30;
  const std::string central = central_record(header);
  const CentralHeader read =
      read_zip_directory(*hold_bytes(central + end_records(1, 0, central.size(), "")), {})
          .headers.at(0);
  EXPECT_EQ(read.size, header.size);
  EXPECT_EQ(read.compressed_size, 7);
  EXPECT_EQ(read.local_offset, header.local_offset);
  EXPECT_EQ(read.version_needed, 45);
  EXPECT_EQ(read_local_header(*hold_bytes(local_record(header)), 0)->size, header.size);
}

TEST_F(ZipWriting, RefusesAnEntryUnderAPassword) {
  EXPECT_TRUE(test::fails_with(ErrorCode::damaged, "password", [&] {
    rewrite({{.name = "a", .bytes = "a", .flags = zip::encrypted_flag}}, false);
  }));
  EXPECT_TRUE(std::filesystem::is_empty(folder_.path()));
}

}  // namespace
}  // namespace octavo::container
