#include <future>

#include "container/obfuscation.hpp"
#include "octavo/publication_json.hpp"
#include "octavo/text.hpp"
#include "publication/reading/book.hpp"
#include "publication/recovery/salvage.hpp"
#include "support/matchers.hpp"
#include "support/opened.hpp"
#include "support/raw_zip.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

constexpr std::string_view default_identifier = "urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2";

std::string plain_font() { return "OTTO" + std::string(2000, 'f'); }

TestBook with_obfuscated_font(container::Obfuscation method,
                              std::string_view identifier = default_identifier) {
  std::string font = plain_font();
  container::font_key(method, identifier).value().apply(font);
  return with_encryption(minimal_book().item("f", "f.otf", "font/otf", font), "EPUB/f.otf",
                         container::algorithm_of(method));
}

TEST(OpenPublication, NeedsNoRecoveryForASoundBook) {
  for (const TestBook& book : {minimal_book(), minimal_epub2()}) {
    const Publication publication = opened(book);
    EXPECT_EQ(plain_text(publication, "EPUB/c1.xhtml"), "One\n\nText.\n");
    EXPECT_THAT(info_json(publication), HasSubstr(R"("recovered":[])"));
  }
}

TEST(OpenPublication, ReadsRangesOfDeobfuscatedFonts) {
  for (const auto method : {container::Obfuscation::idpf, container::Obfuscation::adobe}) {
    const Publication book = opened(with_obfuscated_font(method));
    EXPECT_EQ(book.read("EPUB/f.otf"), plain_font());
    EXPECT_EQ(book.read("EPUB/f.otf", {1001, 100}), plain_font().substr(1001, 100));
    EXPECT_EQ(book.read("EPUB/f.otf", {2000, 100}), "ffff");
    EXPECT_EQ(book.read("EPUB/f.otf", {.offset = 5000}), "");
    EXPECT_FALSE(book.protection());
  }
}

TEST(OpenPublication, GetsFontsWithTheWrongKeyOrNone) {
  const auto idpf = container::Obfuscation::idpf;
  for (const TestBook& book :
       {with_obfuscated_font(idpf).put("EPUB/f.otf", plain_font()),
        with_obfuscated_font(idpf, "old").metadata("<dc:identifier>old</dc:identifier>")}) {
    const Publication publication = opened(book);
    EXPECT_EQ(publication.read("EPUB/f.otf"), plain_font());
    EXPECT_THAT(described(publication.recoveries()), HasSubstr("font: "));
  }
}

TEST(OpenPublication, DeobfuscatesAFontWhoseKeyLeavesItsSignature) {
  constexpr std::string_view uuid = "urn:uuid:00000000-9b7e-4d58-8a21-3c5e7f90b1d2";
  const TestBook book = with_obfuscated_font(container::Obfuscation::adobe, uuid)
                            .replace("package.opf", default_identifier, uuid);
  EXPECT_EQ(opened(book).read("EPUB/f.otf"), plain_font());
}

TEST(OpenPublication, DeobfuscatesWithTheDefaultRenditionsIdentifier) {
  TestBook book = with_obfuscated_font(container::Obfuscation::idpf);
  book.put("EPUB/b.opf", std::string(book.at("package.opf")))
      .replace("b.opf", default_identifier, "second")
      .replace(
          "container.xml", "</rootfiles>",
          R"(<rootfile full-path="EPUB/b.opf" media-type="application/oebps-package+xml"/></rootfiles>)");
  const Publication second = opened(book, {.rendition = "EPUB/b.opf"});
  EXPECT_EQ(second.metadata().identifier, "second");
  EXPECT_EQ(second.read("EPUB/f.otf"), plain_font());
  EXPECT_EQ(second.rendition("EPUB/package.opf").metadata().identifier, default_identifier);
  EXPECT_TRUE(fails_with(ErrorCode::not_found, "it has EPUB/package.opf, EPUB/b.opf",
                         [&] { opened(book, {.rendition = "c.opf"}); }));
}

TEST(OpenPublication, ShowsTheMetadataOfAProtectedBook) {
  const Publication book =
      opened(with_encryption(minimal_book().put("META-INF/license.lcpl", "{}"), "EPUB/c1.xhtml",
                             "http://www.w3.org/2001/04/xmlenc#aes256-cbc"));
  EXPECT_EQ(book.metadata().title, "Minimal");
  EXPECT_EQ(book.protection(), "Readium LCP");
  EXPECT_TRUE(fails_with(ErrorCode::protected_book, "protected",
                         [&] { (void)book.read("EPUB/c1.xhtml"); }));
  EXPECT_TRUE(fails_with(ErrorCode::protected_book, "protected",
                         [&] { plain_text(book, "EPUB/c1.xhtml"); }));
}

TEST(OpenPublication, NotesBytesThatFailTheirChecksum) {
  std::vector<RawEntry> entries = raw_entries(minimal_book().put("EPUB/a.txt", "text"));
  entries.back().claimed_crc = 1;
  const Publication book = Publication::from_memory(raw_zip(entries));
  EXPECT_EQ(book.read("EPUB/a.txt"), "text");
  EXPECT_THAT(described(book.recoveries()), HasSubstr("checksum"));
}

TEST(OpenPublication, SuggestsThePathThatWasMeant) {
  const Publication book = opened(minimal_book());
  for (const char* path : {"C1.xhtml", "EPUB/c1.xhtm"}) {
    EXPECT_TRUE(fails_with(ErrorCode::not_found, "did you mean EPUB/c1.xhtml?",
                           [&] { (void)book.at(path); }));
  }
  EXPECT_TRUE(fails_with(ErrorCode::not_found, "it has EPUB/package.opf, EPUB/nav.xhtml",
                         [&] { (void)book.at("x"); }));
}

TEST(OpenPublication, KeepsItsBookOpenForAStream) {
  const auto stream = opened(minimal_book()).stream("mimetype", {12, 4});
  std::string buffer(10, ' ');
  EXPECT_EQ(buffer.substr(0, stream->read(buffer)), "epub");
}

TEST(OpenPublication, GivesSeveralThreadsTheSame) {
  const TestBook broken = minimal_book().replace("nav.xhtml", "c1.xhtml", "C1.xhtml").body("&");
  const auto read = [](const Publication& book) {
    return outline(book.navigation().toc) + book.metadata().title + book.read_xml("EPUB/c1.xhtml");
  };
  const Publication shared = opened(broken);
  std::vector<std::future<std::string>> results(8);
  for (auto& result : results) result = std::async(std::launch::async, read, shared);
  for (auto& result : results) EXPECT_EQ(result.get(), read(opened(broken)));
  EXPECT_EQ(shared.recoveries().size(), 2U);
}

class CountedBytes final : public container::ByteSource {
 public:
  explicit CountedBytes(std::string bytes) : bytes_(std::move(bytes)) {}

  [[nodiscard]] std::uint64_t size() const override { return bytes_.size(); }

  mutable std::size_t total = 0;  ///< Of all reads.

 private:
  void copy(std::uint64_t offset, std::span<char> buffer) const override {
    total += bytes_.copy(buffer.data(), buffer.size(), offset);
  }

  std::string bytes_;
};

TEST(OpenPublication, ReadsNoChapterForInfo) {
  std::vector<std::size_t> totals;
  for (const std::size_t size : {1'000U, 1'000'000U}) {
    std::vector<RawEntry> entries = raw_entries(minimal_book().body(std::string(size, 'w')));
    for (RawEntry& entry : entries) entry.method = 0;
    const auto file = std::make_shared<CountedBytes>(raw_zip(entries));
    const auto archive = std::make_shared<reading::Archive>(
        [&file](recovery::Log& log) { return recovery::salvage_zip(file, {}, log); }, "");
    const Publication book = reading::Book::publish(std::make_shared<reading::Book>(archive, ""));
    EXPECT_THAT(info_json(book), HasSubstr(R"("label":"One")"));
    totals.push_back(file->total);
    plain_text(book, "EPUB/c1.xhtml");
    EXPECT_GT(file->total - totals.back(), size);
  }
  EXPECT_EQ(totals[0], totals[1]);
}

TEST(OpenPublication, TellsPlainEncryptionFromDrm) {
  TestBook book = with_encryption(minimal_book(), "EPUB/c1.xhtml",
                                  "http://www.w3.org/2009/xmlenc11#aes256-gcm");
  EXPECT_EQ(opened(book).protection(), "unknown");
  book.replace(
      "encryption.xml", "<CipherData",
      R"(<KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><KeyName>k</KeyName></KeyInfo><CipherData)");
  EXPECT_EQ(opened(book).protection(), plain_xml_encryption);
  EXPECT_TRUE(fails_with(ErrorCode::protected_book, "octavo decrypt",
                         [&] { plain_text(opened(book), "EPUB/c1.xhtml"); }));
}

}  // namespace
}  // namespace octavo::test
