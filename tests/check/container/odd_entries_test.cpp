#include <cstdint>
#include <string>
#include <vector>

#include "container/zip_archive.hpp"
#include "octavo/fix.hpp"
#include "octavo/publication.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"

namespace octavo::test {
namespace {

std::vector<RawEntry> with_chapter_named(const std::string& name) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  for (RawEntry& entry : entries) {
    if (entry.name == "EPUB/c1.xhtml") entry.name = name;
  }
  return entries;
}

void expect_valid_and_mendable(const std::string& zip, const Reports& finding) {
  const CheckResult result = check_bytes(zip);
  EXPECT_TRUE(result.valid());
  EXPECT_THAT(result, finding);
  EXPECT_EQ(Publication::from_memory(zip).read("EPUB/c1.xhtml"), minimal_book().at("c1.xhtml"));
  EXPECT_THAT(check_bytes(octavo::fix(Source::from_memory(zip), {.in_memory = true}).bytes),
              ReportsNothing());
}

TEST(OddZipEntries, MayMisstateTheirSize) {
  const std::vector<RawEntry> sound =
      raw_entries(minimal_book().item("p", "p.png", "image/png", png()));
  for (std::size_t i = 0; i < sound.size(); ++i) {
    const auto size = static_cast<std::uint32_t>(sound[i].bytes.size());
    for (const std::uint32_t claim : {0U, size - 2, size + 50}) {
      std::vector<RawEntry> entries = sound;
      entries[i].claimed_size = claim;
      expect_valid_and_mendable(raw_zip(entries),
                                Reports("zip-size-wrong").at(sound[i].name).alone());
    }
  }
}

TEST(OddZipEntries, MayMisstateALargeSize) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  entries.push_back(
      {.name = "large", .bytes = std::string(3U << 20U, 'v'), .claimed_size = (3U << 20U) - 1});
  expect_valid_and_mendable(raw_zip(entries), Reports("zip-size-wrong").at("large").alone());
}

TEST(OddZipEntries, HaveTheirNamesResolvedAsUrls) {
  for (const char* name : {"/EPUB/c1.xhtml", "../EPUB/c1.xhtml", "EPUB/../../EPUB/c1.xhtml"}) {
    expect_valid_and_mendable(raw_zip(with_chapter_named(name)),
                              Reports("file-name-escapes").naming(name).alone());
  }
  expect_valid_and_mendable(raw_zip(with_chapter_named("EPUB/a/../c1.xhtml")),
                            Reports("file-name-with-dot-segment").alone());
  for (const char* name : {"//EPUB/c1.xhtml", "EPUB//c1.xhtml"}) {
    EXPECT_THAT(check_bytes(raw_zip(with_chapter_named(name))), Reports("RSC-001"));
  }
}

TEST(OddZipEntries, TakeNoOtherEntrysPlace) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  entries.insert(entries.begin() + 1, {"/EPUB/c1.xhtml", "other"});
  EXPECT_THAT(check_bytes(raw_zip(entries)), Reports("file-name-escapes").alone());
  EXPECT_EQ(container::open_zip(container::hold_bytes(raw_zip(entries)), {})->read("EPUB/c1.xhtml"),
            minimal_book().at("c1.xhtml"));
}

}  // namespace
}  // namespace octavo::test
