#include "octavo/fix.hpp"

#include "base/encoding.hpp"
#include "octavo/text.hpp"
#include "repair/diff.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

class Fix : public testing::Test {
 protected:
  FixResult run(const std::string& zip) {
    write_file(input_, zip);
    return fix(input_, {.output = output_, .force = true});
  }

  std::string page_ = "EPUB/c1.xhtml";
  std::string package_ = "EPUB/package.opf";
  TempFolder folder_;
  std::filesystem::path input_ = folder_ / "in.epub";
  std::filesystem::path output_ = folder_ / "out.epub";
};

TEST_F(Fix, KeepsEveryByteOfABookWithoutFindings) {
  EXPECT_FALSE(run(minimal_book().put(".DS_Store", "x").zip()).changed);
  EXPECT_TRUE(read_file(output_) == read_file(input_));
}

TEST_F(Fix, SalvagesADamagedZipFile) {
  const std::string zip = minimal_book().zip();
  EXPECT_THAT(run(zip.substr(0, zip.find("PK\1\2"))).remaining, ReportsNothing());
  EXPECT_THAT(run("HTTP/1.1 200 OK\r\n\r\n" + zip).remaining, ReportsNothing());
}

TEST_F(Fix, DropsDotSegmentsFromEntryNames) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  for (RawEntry& entry : entries) entry.name.insert(0, "./");
  entries.push_back({.name = "./", .method = 0});
  run(raw_zip(entries));
  EXPECT_THAT(octavo::check(output_), ReportsNothing());
}

TEST_F(Fix, WarnsOfDataThatFailsItsChecksum) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  entries.back().claimed_crc = 1;
  EXPECT_THAT(run(raw_zip(entries)).warnings, testing::ElementsAre(HasSubstr("c1.xhtml fails")));
}

TEST_F(Fix, MendsTheOtherFilesBesideOneBeyondRecovery) {
  const TestBook book =
      minimal_book().item("i", "i.svg", "image/svg+xml", "no markup").body("<p>a & b</p>");
  EXPECT_THAT(run(book.zip()).remaining, Reports("RSC-016").at("i.svg"));
  EXPECT_THAT(Publication::open(output_).read(page_), HasSubstr("a &amp; b"));
}

TEST_F(Fix, MakesNoRepairThatCausesANewError) {
  const TestBook unlisted =
      minimal_book().put("EPUB/two.xhtml", xhtml("<bogus/>")).body(R"(<a href="two.xhtml">a</a>)");
  EXPECT_THAT(run(unlisted.zip()).remaining, Reports("RSC-008").alone());
  EXPECT_TRUE(read_file(output_) == read_file(input_));
}

TEST_F(Fix, KeepsRepairsThatTakeTwoStepsBesideOneThatFails) {
  const TestBook book =
      minimal_epub2()
          .body(R"(<p><a name="8">a</a></p>)")
          .manifest(R"(<item id="part" href="c1.xhtml#top" media-type="application/xhtml+xml"/>)")
          .item("c2", "c2.xhtml", "application/xhtml+xml", xhtml11("<p>Two</p>"))
          .spine(R"(<itemref idref="c2"/><itemref idref="part"/>)");
  EXPECT_THAT(run(book.zip()).remaining, Reports("RSC-001").alone());
  EXPECT_THAT(Publication::open(output_).read(page_), HasSubstr(R"(<a id="id-8">)"));
}

TEST_F(Fix, ReportsErrorsThatAFatalOneWasHiding) {
  EXPECT_THAT(run(minimal_book().body(R"(<p>&</p><a href="gone.xhtml">a</a>)").zip()).remaining,
              Reports("RSC-007").alone());
}

TEST_F(Fix, ShowsADiffWithoutWriting) {
  const TestBook book = minimal_book().replace(package_, ">en<", ">en_GB<");
  EXPECT_TRUE(check(book).findings.at(0).fixable);
  book.save_zip(input_);
  EXPECT_THAT(
      fix(input_, {}, {.dry_run = true}).diff,
      HasSubstr("-    <dc:language>en_GB</dc:language>\n+    <dc:language>en-GB</dc:language>\n"));
  EXPECT_TRUE(read_file(input_) == book.zip());
}

TEST(UnifiedDiff, NumbersItsHunks) {
  EXPECT_EQ(repair::diff_hunks("1\n2\n3\n4\n5\n6\n7\n8\n", "0\n1\n2\n3\n4\n5\n6\n7\n"),
            "@@ -1,2 +1,3 @@\n+0\n 1\n 2\n@@ -6,3 +7,2 @@\n 6\n 7\n-8\n");
  EXPECT_EQ(repair::diff_hunks("", "a\n"), "@@ -0,0 +1,1 @@\n+a\n");
}

}  // namespace
}  // namespace octavo::test
