#include <fmt/core.h>

#include "octavo/crypto.hpp"
#include "octavo/metadata_edit.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/media_files.hpp"
#include "support/raw_zip.hpp"

namespace octavo {
namespace {

namespace fs = std::filesystem;
using test::TestBook;
using testing::ElementsAre;
using testing::HasSubstr;

/// Keys and certificates, made once: an authority, ann (RSA) under it, eve (EC) on her own, and
/// some with a short key or a key usage.
const fs::path& key_folder() {
  static const test::TempFolder folder;
  static const test::Outcome made = test::run_program({"sh", "-ec", R"(cd "$0"
    new() { name=$1; shift; openssl req -x509 -subj "/CN=$name" -keyout $name.key -out $name.crt -nodes "$@"; }
    new authority -newkey ec -pkeyopt ec_paramgen_curve:P-256
    new eve -newkey ec -pkeyopt ec_paramgen_curve:P-256
    new ann -newkey rsa:2048 -CA authority.crt -CAkey authority.key
    under() { new "$@" -CA authority.crt -CAkey authority.key; }
    under weak -newkey rsa:512
    under sealer -newkey ec -pkeyopt ec_paramgen_curve:P-256 -addext keyUsage=keyAgreement
    under notary -newkey ec -pkeyopt ec_paramgen_curve:P-256 -addext keyUsage=nonRepudiation
    new under_weak -newkey ec -pkeyopt ec_paramgen_curve:P-256 -CA weak.crt -CAkey weak.key
    openssl pkey -in ann.key -pubout -out ann.pub
    openssl pkey -in ann.key -aes256 -passout pass:secret -out locked.key)",
                                                       folder.path()});
  EXPECT_EQ(made.status, 0) << made.err;
  return folder.path();
}

std::string pem(std::string_view name) { return test::read_file(key_folder() / name); }

class Signing : public testing::Test {
 protected:
  TestBook signed_by(const Signer& signer,
                     const TestBook& book = test::minimal_book().put("EPUB/a é%.txt", "")) {
    sign(book.save_zip(file_), signer, {.in_place = true});
    return test::load_book(file_);
  }

  Verification verified(const TestBook& book, std::string_view trusted) {
    return verify(book.save_zip(file_), {pem(trusted)});
  }

  /// Runs xmlsec1 in the unpacked book, where its references lead to the files.
  test::Outcome xmlsec1(const TestBook& book, const std::string& arguments) {
    return test::run_program(
        {"sh", "-c", R"(cd "$0" && keys=$1 && xmlsec1 )" + arguments + " META-INF/signatures.xml",
         book.save_folder(folder_ / "unpacked"), key_folder()});
  }

  /// A signature as the specification's example has it, by xmlsec1: over a manifest of files.
  TestBook signed_by_xmlsec1(
      std::string_view transform = "http://www.w3.org/TR/2001/REC-xml-c14n-20010315") {
    constexpr std::string_view digest =
        R"(<DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue/>)";
    TestBook book = test::minimal_book().put(
        "META-INF/signatures.xml",
        fmt::format(
            R"(<signatures xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><Signature xmlns="http://www.w3.org/2000/09/xmldsig#">
<SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/>
<SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><Reference URI="#m">{0}</Reference></SignedInfo>
<SignatureValue/><KeyInfo><KeyValue/></KeyInfo><Object><Manifest Id="m">
<Reference URI="EPUB/c1.xhtml"><Transforms><Transform Algorithm="{1}"><XPath>false()</XPath></Transform></Transforms>{0}</Reference>
<Reference URI="EPUB/package.opf">{0}</Reference><Reference URI="META-INF/container.xml">{0}</Reference>
</Manifest></Object></Signature></signatures>)",
            digest, transform));
    const test::Outcome outcome = xmlsec1(book, R"(--sign --privkey-pem "$keys/ann.key")");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return book.put("META-INF/signatures.xml", outcome.out);
  }

  test::TempFolder folder_;
  fs::path file_ = folder_ / "book.epub";
  Signer ann_{.private_key = pem("ann.key"), .certificates = pem("ann.crt")};
  Signer eve_{.private_key = pem("eve.key"), .certificates = pem("eve.crt")};
};

TEST_F(Signing, SaysWhoseKeyItTrusted) {
  const TestBook book = signed_by(ann_);
  EXPECT_TRUE(check(file_).valid());
  const Verification result = verified(book, "authority.crt");
  EXPECT_TRUE(result.verified());
  EXPECT_EQ(result.signatures.at(0).signer, "CN=ann");
  EXPECT_EQ(result.signatures.at(0).trusted_through, "CN=authority");
  EXPECT_EQ(verified(book, "ann.crt").signatures.at(0).trusted_through, "CN=ann");
  EXPECT_EQ(verified(book, "ann.pub").signatures.at(0).trusted_through,
            result.signatures.at(0).fingerprint);
}

TEST_F(Signing, TrustsNoKeyForBeingInTheBook) {
  for (const Signer& signer : {eve_, Signer{pem("ann.key")}}) {
    const Verification result = verified(signed_by(signer), "authority.crt");
    EXPECT_FALSE(result.verified());
    EXPECT_EQ(result.signatures.at(0).fault, "");
    EXPECT_EQ(result.signatures.at(0).trusted_through, "");
  }
  EXPECT_FALSE(verified(test::minimal_book(), "ann.crt").verified());
}

TEST_F(Signing, TrustsNoShortKeyAndNoCertificateThatIsNotForSigning) {
  for (const auto& [name, reason] :
       {std::pair<std::string, std::string>{"weak", "512 bits"}, {"sealer", "key usage"}}) {
    const Signer signer{pem(name + ".key"), "", pem(name + ".crt")};
    EXPECT_THAT(sign(test::minimal_book().save_zip(file_), signer, {.in_place = true}).warnings,
                ElementsAre(HasSubstr(reason)));
    for (const std::string& trusted : {std::string("authority.crt"), name + ".crt"}) {
      const Verification result = verify(file_, {pem(trusted)});
      EXPECT_FALSE(result.verified()) << trusted;
      EXPECT_THAT(result.signatures.at(0).unfit, HasSubstr(reason));
    }
  }
  EXPECT_FALSE(verified(signed_by({pem("sealer.key")}), "sealer.crt").verified());
  EXPECT_FALSE(verified(signed_by({pem("under_weak.key"), "", pem("under_weak.crt")}), "weak.crt")
                   .verified());
  EXPECT_TRUE(
      verified(signed_by({pem("notary.key"), "", pem("notary.crt")}), "authority.crt").verified());
}

TEST_F(Signing, NoticesWhatOnlyAStreamingReaderWouldSee) {
  const TestBook book = signed_by(ann_);
  const auto hidden_in = [&](std::string zip) {
    const Verification result = verify(Source::from_memory(std::move(zip)), {pem("ann.crt")});
    EXPECT_EQ(result.verified(), result.hidden_data.empty());
    return result.hidden_data;
  };
  EXPECT_THAT(hidden_in(test::minimal_epub2().zip() + book.zip()), HasSubstr("before the book"));

  std::vector<test::RawEntry> entries = test::raw_entries(book);
  entries[2].flags = 8;
  EXPECT_EQ(hidden_in(test::raw_zip(entries)), "");
  entries[1].local_name = "META-INF/other.xml";
  EXPECT_THAT(hidden_in(test::raw_zip(entries)), HasSubstr("not what the directory says"));

  // The last entry stays in the file, but not in the directory.
  std::string zip = TestBook(book).put("EPUB/unsigned", "text").zip();
  const std::size_t record = zip.rfind("PK\1\2");
  zip.erase(record, zip.rfind("PK\5\6") - record);
  zip.replace(record + 12, 4, test::little_endian_bytes(record - zip.find("PK\1\2"), 4));
  EXPECT_THAT(hidden_in(zip), HasSubstr("other data follows"));
}

TEST_F(Signing, RefusesAnEntryWithAWrongCrcAsEncryptingDoes) {
  std::vector<test::RawEntry> entries = test::raw_entries(test::minimal_book());
  entries.back().claimed_crc = 1;
  const Source book = Source::from_memory(test::raw_zip(entries));
  EXPECT_TRUE(
      test::fails_with(ErrorCode::damaged, "CRC", [&] { sign(book, ann_, {.in_memory = true}); }));
  EXPECT_TRUE(test::fails_with(ErrorCode::damaged, "CRC", [&] {
    encrypt(book, {std::string(16, 'k')}, {.in_memory = true});
  }));
}

TEST_F(Signing, WorksWithBareAndLockedKeys) {
  EXPECT_TRUE(verified(signed_by({pem("eve.key")}), "eve.crt").verified());
  EXPECT_TRUE(verified(signed_by({pem("locked.key"), "secret"}), "ann.pub").verified());
  EXPECT_TRUE(test::fails_with(ErrorCode::invalid_argument, "password",
                               [&] { signed_by({pem("locked.key")}); }));
  EXPECT_TRUE(test::fails_with(ErrorCode::invalid_argument, "goes with",
                               [&] { signed_by({pem("ann.key"), "", pem("eve.crt")}); }));
  EXPECT_TRUE(test::fails_with(ErrorCode::invalid_argument, "no certificate",
                               [&] { verify(file_, {"text"}); }));
}

TEST_F(Signing, NoticesAnyChange) {
  const TestBook book = signed_by(ann_);
  const auto fault_of = [&](const TestBook& changed) {
    const Verification result = verified(changed, "ann.crt");
    EXPECT_FALSE(result.verified());
    return result.signatures.at(0).fault;
  };
  EXPECT_THAT(fault_of(TestBook(book).body("x")), HasSubstr("EPUB/c1.xhtml has changed"));
  EXPECT_THAT(fault_of(TestBook(book).remove("nav.xhtml")), HasSubstr("EPUB/nav.xhtml is missing"));
  EXPECT_THAT(fault_of(TestBook(book).replace("signatures.xml", "<SignedInfo>", "<SignedInfo> ")),
              HasSubstr("altered"));
  EXPECT_THAT(
      fault_of(TestBook(book).replace("signatures.xml", "<signatures", "<!DOCTYPE a><signatures")),
      HasSubstr("doctype"));
  EXPECT_THAT(verified(TestBook(book).put("EPUB/new", ""), "ann.crt").uncovered,
              ElementsAre("EPUB/new"));
}

TEST_F(Signing, FollowsNoReferenceOutOfTheBook) {
  const TestBook book = signed_by(ann_);
  const fs::path outside = folder_ / "c1.xhtml";
  test::write_file(outside, book.at("c1.xhtml"));
  for (const std::string& uri : {outside.string(), "file://" + outside.string(),
                                 std::string("../c1.xhtml"), std::string("#xpointer(//*)")}) {
    const Verification result =
        verified(TestBook(book).replace("signatures.xml", "EPUB/c1.xhtml", uri), "ann.crt");
    EXPECT_THAT(result.signatures.at(0).fault, HasSubstr("no file in the book"));
  }
}

TEST_F(Signing, AddsToOtherSignatures) {
  const Verification result = verified(signed_by(eve_, signed_by(ann_)), "eve.crt");
  ASSERT_EQ(result.signatures.size(), 2);
  EXPECT_TRUE(result.verified());
}

TEST_F(Signing, IsVoidedByAnEditWithAWarning) {
  signed_by(ann_);
  EXPECT_THAT(edit_metadata(file_, {.set = {{"title", "New"}}}, {.in_place = true}).warnings,
              ElementsAre(HasSubstr("voids a signature")));
  EXPECT_FALSE(verify(file_, {pem("ann.crt")}).verified());
}

TEST_F(Signing, HoldsAgainAfterDecrypting) {
  signed_by(ann_);
  const SecretKey key{std::string(16, 'k')};
  EXPECT_THAT(encrypt(file_, key, {.in_place = true}).warnings, ElementsAre(HasSubstr("voids")));
  EXPECT_THAT(decrypt(file_, key, {.in_place = true}).warnings, ElementsAre());
  EXPECT_TRUE(verify(file_, {pem("ann.crt")}).verified());
}

TEST_F(Signing, WorksInMemoryAsEncryptingDoes) {
  const Destination memory{.in_memory = true};
  const SecretKey key{std::string(16, 'k')};
  const auto book = Source::from_memory(
      sign(Source::from_memory(test::minimal_book().zip()), ann_, memory).bytes);
  const auto locked = Source::from_memory(encrypt(book, key, memory).bytes);
  EXPECT_FALSE(verify(locked, {pem("ann.crt")}).verified());
  EXPECT_TRUE(
      verify(Source::from_memory(decrypt(locked, key, memory).bytes), {pem("ann.crt")}).verified());
}

TEST_F(Signing, SatisfiesXmlsec1) {
  const std::string arguments =
      R"(--verify --trusted-pem "$keys/authority.crt" --trusted-pem "$keys/eve.crt")";
  for (const Signer& signer : {ann_, eve_}) {
    TestBook book = signed_by(signer);
    const test::Outcome outcome = xmlsec1(book, arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_NE(xmlsec1(book.body("x"), arguments).status, 0);
  }
}

TEST_F(Signing, VerifiesAManifestFromXmlsec1) {
  TestBook book = signed_by_xmlsec1();
  const Verification result = verified(book, "ann.pub");
  EXPECT_EQ(result.signatures.at(0).fault, "");
  EXPECT_THAT(result.uncovered, ElementsAre("EPUB/nav.xhtml"));
  EXPECT_THAT(verified(book.body("x"), "ann.pub").signatures.at(0).fault,
              HasSubstr("c1.xhtml has changed"));
}

TEST_F(Signing, CountsNoManifestThatIsNotSigned) {
  const std::string empty_file =
      R"(<Object><Manifest><Reference URI="EPUB/new"><DigestMethod Algorithm="http://www.w3.org/2000/09/xmldsig#sha1"/>
<DigestValue>2jmj7l5rSw0yVb/vlWAYkK/YBwk=</DigestValue></Reference></Manifest></Object></Signature>)";
  const auto book =
      signed_by(ann_).put("EPUB/new", "").replace("signatures.xml", "</Signature>", empty_file);
  EXPECT_THAT(verified(book, "ann.crt").uncovered, ElementsAre("EPUB/new"));
}

TEST_F(Signing, RefusesATransformThatSelects) {
  const TestBook book = signed_by_xmlsec1("http://www.w3.org/TR/1999/REC-xpath-19991116");
  EXPECT_THAT(verified(book, "ann.pub").signatures.at(0).fault, HasSubstr("not supported"));
}

}  // namespace
}  // namespace octavo
