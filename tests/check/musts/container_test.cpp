#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/content/cases.hpp"
#include "container/obfuscation.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/media_files.hpp"
#include "support/rendition_books.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

CheckResult check_zip_bytes(const std::string& bytes) {
  const TempFolder folder;
  write_file(folder / "book.epub", bytes);
  return octavo::check(folder / "book.epub");
}

TestBook with_encrypted(TestBook book, const std::string& path, const std::string& before,
                        const std::string& after = "") {
  return book.put("META-INF/encryption.xml",
                  R"(<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#">)" +
                      before + "<CipherData><CipherReference URI='" + path + "'/></CipherData>" +
                      after + "</EncryptedData></encryption>");
}

TEST(ZipMusts, AllowOneDisk) {
  std::string bytes = minimal_book().zip();
  bytes[bytes.rfind("PK\5\6") + 4] = 1;
  EXPECT_THAT(check_zip_bytes(bytes), Reports("zip-file-split").alone());
}

TEST(ZipMusts, AllowThreeVersions) {
  std::string bytes = minimal_book().zip();
  bytes[4] = 10;
  EXPECT_THAT(check_zip_bytes(bytes), ReportsNothing());
  bytes[4] = 63;
  EXPECT_THAT(check_zip_bytes(bytes), Reports("zip-version-wrong").naming("63").alone());
}

TEST(FolderNames, FollowTheRulesForFiles) {
  const std::string too_long = std::string(256, 'a') + "/x";
  expect_cases(
      [](std::string_view paths) {
        TestBook book = minimal_book();
        for (const std::string_view path : words(paths)) book.put("EPUB/" + std::string(path), "x");
        return book;
      },
      {{"a/b/x a/c/x a/b/y b/x"},
       {"Img/x img/y", "folder-name-duplicate"},
       {"Straße/x strasse/y", "folder-name-duplicate"},
       {"A a/x", "folder-name-duplicate"},
       {"a./x", "folder-name-fault"},
       {too_long, "folder-name-fault"}});
}

TEST(ContainerLinks, LeadToFilesOfTheBook) {
  expect_cases(
      [](std::string_view url) {
        return minimal_book().replace(
            "container.xml", "</container>",
            "<links><link rel='x' href='" + std::string(url) + "'/></links></container>");
      },
      {{"EPUB/c1.xhtml"},
       {"no.xml", "overlooked-missing-file"},
       {"/EPUB/c1.xhtml", "container-link-not-relative"},
       {"https://example.org/", "container-link-not-relative"}});
}

TEST(Rootfiles, HaveWellFormedLanguages) {
  EXPECT_THAT(check(book_of_renditions({"", R"(rendition:language="fr-a-b-c")"})),
              Reports("language-tag-malformed").at("container.xml").alone());
}

TEST(EncryptionMusts, LeaveSomeFilesInTheClear) {
  for (const char* path : {"mimetype", "META-INF/container.xml", "EPUB/package.opf"}) {
    EXPECT_THAT(check(with_encrypted(minimal_book(), path, "")),
                Reports("reserved-file-encrypted").naming(path).alone());
  }
}

TEST(EncryptionMusts, DescribeObfuscationInOneWay) {
  const auto method = [](container::Obfuscation which) {
    return "<EncryptionMethod Algorithm='" + std::string(container::algorithm_of(which)) + "'/>";
  };
  const std::string idpf = method(container::Obfuscation::idpf);
  const TestBook book = minimal_book().item("f", "f.otf", "font/otf", sfnt_font()).put("x", "x");
  EXPECT_THAT(check(with_encrypted(book, "x", idpf)), Reports("obfuscated-file-not-listed"));
  EXPECT_THAT(check(with_encrypted(book, "EPUB/f.otf", method(container::Obfuscation::adobe))),
              Reports("obfuscation-of-adobe"));
  const std::string key =
      R"(<KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><KeyName>k</KeyName></KeyInfo>)";
  EXPECT_THAT(check(with_encrypted(book, "EPUB/f.otf", idpf + key)),
              Reports("obfuscation-key-given"));
  EXPECT_THAT(check(with_encrypted(book, "x", "", R"(<EncryptionProperties><EncryptionProperty>
<Compression xmlns="http://www.idpf.org/2016/encryption#compression" Method="8" OriginalLength="0"/>
</EncryptionProperty></EncryptionProperties>)")),
              Reports("original-length-zero").alone());
}

}  // namespace
}  // namespace octavo::test
