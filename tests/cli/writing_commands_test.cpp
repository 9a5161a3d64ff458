#include "octavo/publication.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"

namespace octavo {
namespace {

using test::run_octavo;
using testing::HasSubstr;

class WritingCommands : public testing::Test {
 protected:
  test::TempFolder folder_;
  std::string book_ = test::minimal_book().save_zip(folder_ / "book.epub");
  std::string output_ = folder_ / "out.epub";
  std::string unpacked_ = folder_ / "unpacked";
};

TEST_F(WritingCommands, UnpackAndPack) {
  EXPECT_EQ(run_octavo({"unpack", book_, "--output", unpacked_}).status, 0);
  EXPECT_EQ(run_octavo({"pack", unpacked_, "--output", output_}).status, 0);
  EXPECT_EQ(run_octavo({"pack", unpacked_, "--output", output_}).status, 2);

  test::write_file(unpacked_ + "/EPUB/c1.xhtml", "<p>");
  const test::Outcome invalid = run_octavo({"pack", unpacked_, "--output", output_, "--force"});
  EXPECT_EQ(invalid.status, 1);
  EXPECT_THAT(invalid.out, HasSubstr("c1.xhtml"));
  EXPECT_EQ(run_octavo({"pack", unpacked_, "--output", output_, "--force", "--no-check"}).status,
            0);
}

TEST_F(WritingCommands, PackAPlainFolder) {
  test::TestBook().put("a.xhtml", test::xhtml("")).put(".hidden", "").save_folder(unpacked_);
  const auto pack = [&](const std::string& size) {
    return run_octavo({"pack", unpacked_, "--title", "T", "--language", "fr", "--fixed-layout",
                       size, "-o", output_})
        .status;
  };
  EXPECT_EQ(pack("600"), 2);
  ASSERT_EQ(pack("600x800"), 0);
  const Publication book = Publication::open(output_);
  EXPECT_EQ(book.page_size("EPUB/a.xhtml")->height, 800);
  EXPECT_EQ(book.resources().size(), 2);
}

TEST_F(WritingCommands, MetaTakesRefinementsAfterSemicolons) {
  ASSERT_EQ(run_octavo({"meta", "--creator", "A; B;file-as=B; A;role=edt", "--creator", "C;x=y",
                        book_, "--add", "subject=a=b", "--in-place"})
                .status,
            0);
  const Metadata metadata = Publication::open(book_).metadata();
  EXPECT_EQ(metadata.creators.at(0).name.value, "A; B");
  EXPECT_EQ(metadata.creators.at(0).name.file_as, "B; A");
  EXPECT_EQ(metadata.creators.at(1).name.value, "C;x=y");
  EXPECT_EQ(metadata.subjects.at(0).name.value, "a=b");
}

TEST_F(WritingCommands, SayWhatCameOfThem) {
  EXPECT_EQ(run_octavo({"meta", book_, "--in-place"}).err, "octavo: nothing was changed\n");
  EXPECT_EQ(run_octavo({"fix", book_, "--in-place"}).out,
            "Nothing was changed.\nThe result is valid.\n");
}

TEST_F(WritingCommands, NeedOneDestination) {
  EXPECT_EQ(run_octavo({"meta", book_, "--title", "T"}).status, 2);
  EXPECT_EQ(run_octavo({"upgrade", book_, "--in-place", "--output", output_}).status, 2);
}

TEST_F(WritingCommands, SayWhyAWriteFails) {
  const std::string original =
      test::minimal_epub2().item("a", "a.bin", "application/x-a", test::noise(50'000)).zip();
  test::write_file(book_, original);
  const test::Outcome outcome = test::run_program(
      {"sh", "-c", R"(ulimit -f 20; "$0" upgrade "$1" --in-place)", test::octavo_program(), book_});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
  EXPECT_EQ(test::read_file(book_), original);
}

TEST_F(WritingCommands, SignAndVerify) {
  const std::string key = folder_ / "key.pem";
  const std::string certificate = folder_ / "cert.pem";
  ASSERT_EQ(test::run_program({"openssl", "req", "-x509", "-subj", "/CN=Press", "-newkey", "ec",
                               "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout", key,
                               "-out", certificate})
                .status,
            0);
  EXPECT_EQ(run_octavo({"verify", book_}).status, 1);
  ASSERT_EQ(run_octavo({"sign", book_, "--key", key, "--cert", certificate, "--in-place"}).status,
            0);
  EXPECT_THAT(run_octavo({"verify", book_}).out, HasSubstr("NOT trusted"));
  const test::Outcome outcome = run_octavo({"verify", book_, "--trust", certificate});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("trusted through: CN=Press"));
}

TEST_F(WritingCommands, EncryptAndDecryptWithAKeyInEitherForm) {
  test::write_file(folder_ / "hex", std::string(64, '7') + "\r\n");
  test::write_file(folder_ / "raw", std::string(32, '\x77'));
  ASSERT_EQ(run_octavo({"encrypt", book_, "--key", folder_ / "hex", "--output", output_}).status,
            0);
  EXPECT_EQ(run_octavo({"decrypt", output_, "--key", folder_ / "absent", "--in-place"}).status, 2);
  ASSERT_EQ(run_octavo({"decrypt", output_, "--key", folder_ / "raw", "--in-place"}).status, 0);
  EXPECT_EQ(test::load_book(output_).files(), test::minimal_book().files());
}

}  // namespace
}  // namespace octavo
