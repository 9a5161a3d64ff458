#include <filesystem>

#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class FixCommand : public testing::Test {
 protected:
  /// A book with one fault that a safe repair mends.
  std::string mendable(const std::string& name) {
    write_file(folder_ / name, minimal_book().put("mimetype", "application/epub+zip\n").zip());
    return folder_ / name;
  }

  std::string saved(const TestBook& book) { return book.save_zip(folder_ / "book.epub"); }

  TempFolder folder_;
  std::string out_ = folder_ / "out";
};

TEST_F(FixCommand, MendsAShelfIntoAFolderOfTheSameShape) {
  mendable("shelf/a.epub");
  mendable("shelf/more/a.epub");
  write_file(folder_ / "shelf/bad.epub", "no book");
  const Outcome outcome = run_octavo({"fix", "-r", folder_ / "shelf", "--output-dir", out_});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("bad.epub"));
  EXPECT_THAT(outcome.out, HasSubstr("3 books: 2 valid, 0 still invalid, 1 not written."));
  EXPECT_THAT(octavo::check(out_ + "/a.epub"), ReportsNothing());
  EXPECT_THAT(octavo::check(out_ + "/more/a.epub"), ReportsNothing());
}

TEST_F(FixCommand, NeverWritesTwoBooksToOneFile) {
  const std::string one = mendable("1/a.epub");
  const std::string other = mendable("2/a.epub");
  const Outcome outcome = run_octavo({"fix", one, other, "--output-dir", out_, "--force"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("would both be written"));
  EXPECT_THAT(run_octavo({"fix", one, other, "--output", out_, "--force"}).err,
              HasSubstr("--output-dir or --in-place"));
  EXPECT_FALSE(std::filesystem::exists(out_));
}

TEST_F(FixCommand, GivesALineOfJsonForEachListedBookInOrder) {
  const std::string book = mendable("a.epub");
  const std::string absent = folder_ / "absent.epub";
  const Outcome outcome = run_octavo({"fix", "--files-from", "-", "--in-place", "--format", "json"},
                                     absent + "\n" + book + "\n");
  const std::vector<std::string_view> lines = split(trim(outcome.out), '\n');
  ASSERT_EQ(lines.size(), 2U);
  const auto failed = nlohmann::json::parse(lines[0]);
  EXPECT_EQ(failed["input"], absent);
  EXPECT_TRUE(failed.contains("error"));
  const auto mended = nlohmann::json::parse(lines[1]);
  EXPECT_EQ(mended["input"], book);
  EXPECT_EQ(mended["valid"], true);
  EXPECT_EQ(mended["changes"][0]["repair"], "repack");
  EXPECT_EQ(mended["changes"][0]["review"], false);
  EXPECT_THAT(octavo::check(book), ReportsNothing());
}

TEST_F(FixCommand, TakesTheNamesOfRepairs) {
  const std::string book = mendable("a.epub");
  EXPECT_EQ(run_octavo({"fix", book, "--dry-run", "--select", "repack"}).status, 0);
  EXPECT_EQ(run_octavo({"fix", book, "--dry-run", "--ignore", "repack"}).status, 1);
  const Outcome mistyped = run_octavo({"fix", book, "--dry-run", "--select", "repack,repak"});
  EXPECT_EQ(mistyped.status, 2);
  EXPECT_THAT(mistyped.err, HasSubstr(R"("repak"; did you mean "repack"?)"));
}

TEST_F(FixCommand, TouchesOnlyABookThatChanges) {
  const SourceDate date("86400");
  const std::string sound = saved(minimal_book());
  const std::string faulty = mendable("a.epub");
  ASSERT_EQ(run_octavo({"fix", sound, faulty, "--in-place", "--touch"}).status, 0);
  EXPECT_THAT(load_book(faulty).at("package.opf"), HasSubstr("1970-01-02T00:00:00Z"));
  EXPECT_THAT(load_book(sound).at("package.opf"), Not(HasSubstr("1970")));
}

TEST_F(FixCommand, ListsGuessesForReview) {
  const std::string book = saved(
      minimal_epub2().item("a", "a.png", "image/png", png()).body(R"(<p><img src="a.png"/></p>)"));
  EXPECT_THAT(run_octavo({"fix", book, "--in-place"}).out,
              testing::ContainsRegex("Please review:\nEPUB/c1.xhtml: .*alt"));
}

TEST_F(FixCommand, SaysWhenThoroughWouldFinishTheJob) {
  const std::string book = saved(minimal_book().body(R"(<p><a href="gone.xhtml">word</a></p>)"));
  const std::string hint = "`octavo fix --thorough` would finish the job";
  EXPECT_THAT(run_octavo({"check", book}).out, HasSubstr(hint));
  EXPECT_THAT(run_octavo({"fix", book, "--in-place"}).out, HasSubstr(hint));
  EXPECT_EQ(run_octavo({"fix", book, "--in-place", "--thorough"}).status, 0);
}

TEST_F(FixCommand, RefusesALanguageThatIsNoTag) {
  const Outcome outcome =
      run_octavo({"fix", mendable("a.epub"), "--dry-run", "--language", "en US"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("no language tag"));
}

TEST(ExplainCommand, LinksRulesAndRepairs) {
  EXPECT_THAT(run_octavo({"explain", "mimetype-wrong"}).out, HasSubstr("Repair:  repack (safe)"));
  const std::string repair = run_octavo({"explain", "repack"}).out;
  EXPECT_THAT(repair,
              testing::AllOf(HasSubstr("Bad:"), HasSubstr("Good:"), HasSubstr("mimetype-wrong")));
  EXPECT_THAT(run_octavo({"explain", "--repairs"}).out, HasSubstr(repair));
}

TEST(ExplainCommand, OnlyNamesTheManyRulesOfOneId) {
  const std::string out = run_octavo({"explain", "RSC-005"}).out;
  EXPECT_THAT(out, HasSubstr("element-unknown\n"));
  EXPECT_THAT(out, Not(HasSubstr("Advice:")));
}

}  // namespace
}  // namespace octavo::test
