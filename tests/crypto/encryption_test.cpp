#include <tuple>

#include <fmt/core.h>

#include "container/inflate.hpp"
#include "octavo/crypto.hpp"
#include "octavo/publication.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"

namespace octavo {
namespace {

using test::fails_with;
using test::TestBook;

class Encrypting : public testing::Test {
 protected:
  TestBook encrypted(const TestBook& book) {
    encrypt(book.save_zip(file_), key_, {.in_place = true});
    return test::load_book(file_);
  }

  TestBook decrypted(const TestBook& book) {
    decrypt(book.save_zip(file_), key_, {.in_place = true});
    return test::load_book(file_);
  }

  /// Runs xmlsec1 in the unpacked book, with the key.
  test::Outcome xmlsec1(const TestBook& book, const std::string& command,
                        const std::string& arguments) {
    test::write_file(folder_ / "key", key_.bytes);
    return test::run_program(
        {"sh", "-c",
         fmt::format(R"(cd "$0" && xmlsec1 {} --aeskey:key ../key {})", command, arguments),
         book.save_folder(folder_ / "unpacked")});
  }

  test::TempFolder folder_;
  std::filesystem::path file_ = folder_ / "book.epub";
  SecretKey key_{test::noise(32)};
  TestBook book_ =
      test::minimal_book().item("a", "a.png", "image/png", test::png() + std::string(500, 'a'));
};

TEST_F(Encrypting, LeavesClearWhatMustBe) {
  const TestBook locked = encrypted(book_);
  for (const auto& [path, bytes] : book_.files()) {
    const bool clear =
        path == "mimetype" || path == "META-INF/container.xml" || path == "EPUB/package.opf";
    EXPECT_EQ(locked.at(path) == bytes, clear) << path;
  }
  EXPECT_TRUE(check(file_).valid());
  EXPECT_TRUE(fails_with(ErrorCode::protected_book, "protected",
                         [&] { std::ignore = Publication::open(file_).read("EPUB/c1.xhtml"); }));
  EXPECT_TRUE(fails_with(ErrorCode::protected_book, "is encrypted", [&] { encrypted(locked); }));
}

TEST_F(Encrypting, CompressesTextFirstButNotImages) {
  const TestBook locked = encrypted(book_);
  EXPECT_LT(locked.at("c1.xhtml").size(), book_.at("c1.xhtml").size());
  EXPECT_GT(locked.at("a.png").size(), book_.at("a.png").size());
}

TEST_F(Encrypting, DoesNotCompressInEpub2) {
  const TestBook locked = encrypted(test::minimal_epub2());
  EXPECT_THAT(locked.at("encryption.xml"), testing::Not(testing::HasSubstr("Compression")));
  EXPECT_EQ(decrypted(locked).files(), test::minimal_epub2().files());
}

TEST_F(Encrypting, IsUndoneByteForByte) {
  book_.put("EPUB/empty", "").put("EPUB/large.mp3", test::noise(300'000));
  for (const std::size_t size : {16, 24, 32}) {
    key_.bytes = test::noise(size);
    for (const TestBook& book :
         {book_, test::with_obfuscated_font(book_, container::Obfuscation::idpf)}) {
      EXPECT_TRUE(decrypted(encrypted(book)).files() == book.files());
    }
  }
}

TEST_F(Encrypting, NoticesAWrongKeyOrDamage) {
  const TestBook locked = encrypted(book_);
  for (const std::string& damaged : {locked.at("a.png") + "x", std::string("x"), std::string()}) {
    EXPECT_TRUE(fails_with(ErrorCode::protected_book, "a.png",
                           [&] { decrypted(TestBook(locked).put("EPUB/a.png", damaged)); }));
  }
  key_.bytes[0] ^= 1;
  EXPECT_TRUE(fails_with(ErrorCode::protected_book, "key is wrong", [&] { decrypted(locked); }));
  key_.bytes = "short";
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "5 bytes", [&] { encrypted(book_); }));
}

TEST_F(Encrypting, OpensNoDrmScheme) {
  TestBook locked = encrypted(book_);
  EXPECT_TRUE(fails_with(ErrorCode::protected_book, "DRM",
                         [&] { decrypted(TestBook(locked).put("META-INF/license.lcpl", "{}")); }));
  locked.replace("encryption.xml", "<KeyName>key</KeyName>",
                 R"(<resource xmlns="http://ns.adobe.com/adept">x</resource>)");
  EXPECT_TRUE(fails_with(ErrorCode::protected_book, "DRM", [&] { decrypted(locked); }));
}

TEST_F(Encrypting, IsUndoneByXmlsec1) {
  const test::Outcome outcome = xmlsec1(encrypted(book_), "--decrypt", "META-INF/encryption.xml");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const std::string& first = book_.at("nav.xhtml");
  EXPECT_EQ(container::inflate_whole(outcome.out, first.size()), first);
}

TEST_F(Encrypting, UndoesCbcFromXmlsec1) {
  constexpr std::string_view data = R"(<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#">
<EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"/>
<KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><KeyName>key</KeyName></KeyInfo><CipherData>{}</CipherData></EncryptedData>)";
  const test::Outcome outcome = xmlsec1(
      TestBook(book_).put("template", fmt::format(data, "<CipherValue/>")), "--encrypt",
      R"(--binary-data EPUB/c1.xhtml template | tr -d '\n' | sed 's/.*<CipherValue>//; s/<.*//' | openssl base64 -d -A)");
  const auto locked =
      TestBook(book_)
          .put("EPUB/c1.xhtml", outcome.out)
          .put("META-INF/encryption.xml",
               R"(<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">)" +
                   fmt::format(data, R"(<CipherReference URI="EPUB/c1.xhtml"/>)") +
                   "</encryption>");
  EXPECT_EQ(decrypted(locked).files(), book_.files());
}

}  // namespace
}  // namespace octavo
