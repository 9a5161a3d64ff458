#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class ReportOutput : public testing::Test {
 protected:
  TempFolder folder_;
  std::string good_ = minimal_book().save_zip(folder_ / "good.zip");
  std::string bad_ = minimal_book().body("<blink/>").save_zip(folder_ / "bad.epub");
};

TEST_F(ReportOutput, GoesToAFileInTheFormatOfItsName) {
  const std::string report = folder_ / "report.html";
  const Outcome outcome = run_octavo({"check", good_, bad_, "--output", report});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "");
  EXPECT_EQ(read_file(report), run_octavo({"check", good_, bad_, "--format", "html"}).out);
  run_octavo({"check", good_, "--output", report, "--format", "text"});
  EXPECT_EQ(read_file(report), good_ + ": valid\n");
}

TEST_F(ReportOutput, NeverReplacesABook) {
  EXPECT_EQ(run_octavo({"check", good_, "--output", good_}).status, 2);
  EXPECT_EQ(run_octavo({"check", good_, "--output", bad_}).status, 2);
  EXPECT_EQ(read_file(good_), minimal_book().zip());
}

TEST_F(ReportOutput, OfASummaryHasNoFindings) {
  const std::string text = run_octavo({"check", good_, bad_, "--summary"}).out;
  EXPECT_THAT(text, testing::AllOf(HasSubstr(bad_ + ": invalid, with 1 error"),
                                   HasSubstr("2 books"), Not(HasSubstr("blink"))));
  EXPECT_THAT(run_octavo({"check", bad_, "--summary", "--format", "json"}).out,
              HasSubstr(R"("counts":{"fatal":0,"error":1,)"));
  EXPECT_THAT(run_octavo({"check", bad_, "--summary", "--format", "html"}).out,
              Not(HasSubstr("blink")));
  EXPECT_EQ(run_octavo({"check", bad_, "--summary", "--format", "sarif"}).status, 2);
}

TEST_F(ReportOutput, OfALoneDocumentPointsToItsMode) {
  const std::string page = folder_ / "one.xhtml";
  write_file(page, xhtml("<p/>"));
  EXPECT_THAT(run_octavo({"check", page}).err, HasSubstr("add --mode xhtml"));
}

}  // namespace
}  // namespace octavo::test
