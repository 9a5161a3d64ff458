#include <string>

#include <fmt/core.h>

#include "check/container/grammars.hpp"
#include "container/obfuscation.hpp"
#include "support/faulty_books.hpp"
#include "support/matchers.hpp"

namespace octavo::test {
namespace {

TEST(MetaInf, HasSoundGrammars) {
  for (const EpubVersion version : {EpubVersion::epub2, EpubVersion::epub3}) {
    EXPECT_NO_THROW(checker::container_grammar(version).verify());
    EXPECT_NO_THROW(checker::encryption_grammar(version).verify());
  }
  EXPECT_NO_THROW(checker::signatures_grammar().verify());
}

TEST(MetaInf, LeadsToThePackageDocument) {
  const auto edited = [](std::string_view from, std::string_view to,
                         TestBook book = minimal_book()) {
    return book.replace("container.xml", from, to);
  };
  EXPECT_THAT(check(minimal_book().remove("container.xml")),
              Reports("container-xml-missing").alone());
  expect_faults(
      "container.xml",
      {
          {"container-without-package", edited("oebps-package+xml", "xml")},
          {"rootfile-without-path", edited("full-path", "path")},
          {"rootfile-path-empty", edited("EPUB/package.opf", " ")},
          {"package-document-missing", edited("package.opf", "Package.opf"), "Package.opf"},
          {"RSC-026", edited("EPUB/", "/EPUB/")},
          {"RSC-005", edited(R"(version="1.0" xmlns)", R"(version="2.0" xmlns)"), "version"},
          {"epub2-with-several-packages",
           edited(
               "</rootfiles>",
               R"(<rootfile full-path="EPUB/package.opf" media-type="application/oebps-package+xml"/></rootfiles>)",
               minimal_epub2())},
      });
  EXPECT_THAT(
      check(edited("</rootfiles>",
                   R"(<rootfile full-path="a.pdf" media-type="application/pdf"/></rootfiles>)",
                   minimal_epub2().put("a.pdf", "")),
            {.usage = true}),
      ReportsNothing());
}

constexpr std::string_view minimal_identifier = "urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2";

TestBook with_obfuscated_font(container::Obfuscation method,
                              std::string_view identifier = minimal_identifier) {
  std::string font = "OTTO and the rest of a font";
  container::font_key(method, identifier)->apply(font);
  return minimal_book()
      .item("f", "f.otf", "font/otf", font)
      .put("META-INF/encryption.xml",
           fmt::format(R"(<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#" Id="a"><EncryptionMethod Algorithm="{}"/>
<CipherData><CipherReference URI="EPUB/f.otf"/></CipherData></EncryptedData></encryption>)",
                       container::algorithm_of(method)));
}

TEST(MetaInf, ObfuscatesFontsWithTheIdentifier) {
  for (const auto method : {container::Obfuscation::idpf, container::Obfuscation::adobe}) {
    EXPECT_THAT(check(with_obfuscated_font(method), {.overrides = {{"obfuscation-of-adobe", {}}}}),
                Reports("resource-encrypted").at("f.otf").alone());
    EXPECT_THAT(
        check(with_obfuscated_font(method, "urn:uuid:00000000-9b7e-4d58-8a21-3c5e7f90b1d2")),
        Reports("obfuscated-font-undecodable").at("f.otf"));
  }
}

TEST(MetaInf, ListsEncryptedFilesThatExist) {
  const auto book = [] { return with_obfuscated_font(container::Obfuscation::idpf); };
  expect_faults(
      "encryption.xml",
      {
          {"encrypted-file-missing", book().replace("encryption.xml", "EPUB/f.otf", "f.otf"),
           "f.otf"},
          {"obfuscated-resource-not-font",
           book().replace("package.opf", "font/otf", "font/opentype")},
          {"RSC-005", book().replace("encryption.xml", "Algorithm", "Method"), "Algorithm"},
          {"id-shared", book().replace("encryption.xml", "</CipherData>",
                                       R"(</CipherData><EncryptionProperties Id="a"/>)")},
      });
  expect_faults("encryption.xml", {{"obfuscation-outdated", book()}}, {.spec = Spec::epub34});
}

TEST(MetaInf, HoldsSignaturesToTheirGrammar) {
  const TestBook book =
      minimal_book().put("META-INF/signatures.xml",
                         R"(<signatures xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo>
<CanonicalizationMethod Algorithm="urn:a"/><SignatureMethod Algorithm="urn:b"/>
<Reference URI="#m"><DigestMethod Algorithm="urn:c"/><DigestValue>YQ==</DigestValue></Reference>
</SignedInfo><SignatureValue>YWJj
YWI=</SignatureValue><KeyInfo><X509Data><X509Certificate>YQ==</X509Certificate></X509Data></KeyInfo>
</Signature></signatures>)");
  EXPECT_THAT(check(book), ReportsNothing());
  EXPECT_THAT(check(TestBook(book).replace("signatures.xml", "YQ==", "YQ=")),
              Reports("RSC-005").at("signatures.xml", 4).alone());
}

}  // namespace
}  // namespace octavo::test
