#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "support/files.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

class RenditionCommands : public testing::Test {
 protected:
  void SetUp() override {
    const std::string english = minimal_book().save_zip(folder_ / "en.epub");
    const std::string french = minimal_book()
                                   .replace("package.opf", ">en<", ">fr<")
                                   .body("<p>Fin.</p>")
                                   .save_zip(folder_ / "fr.epub");
    const Outcome merged = run_octavo({"renditions", "merge", english, french, "--output", book_,
                                       "--set", "2:media=(min-width: 50em)"});
    ASSERT_EQ(merged.status, 0) << merged.err;
  }

  TempFolder folder_;
  std::string book_ = folder_ / "both.epub";
  std::string french_ = "renditions/fr/EPUB/package.opf";
};

TEST_F(RenditionCommands, List) {
  EXPECT_THAT(run_octavo({"renditions", "list", book_}).out,
              HasSubstr("EPUB/package.opf (default)"));
  EXPECT_THAT(run_octavo({"renditions", "list", book_, "--format", "json"}).out,
              HasSubstr(R"-("media":"(min-width: 50em)")-"));
}

TEST_F(RenditionCommands, SelectPrintsOnlyThePath) {
  const Outcome outcome =
      run_octavo({"renditions", "select", "--language", "fr-CA", book_, "--explain"});
  EXPECT_EQ(outcome.out, french_ + '\n');
  EXPECT_THAT(outcome.err, HasSubstr("taken: a match for language"));
  EXPECT_EQ(run_octavo({"renditions", "select", book_, "--language", "fr", "--width", "799"}).out,
            "EPUB/package.opf\n");
  EXPECT_EQ(run_octavo({"renditions", "select", book_, "--feature", "color"}).status, 2);
}

TEST_F(RenditionCommands, Map) {
  const Outcome outcome = run_octavo({"renditions", "map", book_, "EPUB/c1.xhtml#top", "--from",
                                      "EPUB/package.opf", "--to", french_, "--format", "json"});
  EXPECT_THAT(outcome.out, HasSubstr(R"("path":"renditions/fr/EPUB/c1.xhtml")"));
  EXPECT_THAT(outcome.out, HasSubstr(R"-("cfi":"epubcfi(/6/2!/4/2[top])","method":"mapping")-"));
}

TEST_F(RenditionCommands, ExtractByNameOrByPreference) {
  const std::string output = folder_ / "one.epub";
  const Outcome unknown =
      run_octavo({"renditions", "extract", book_, "--rendition", "x.opf", "--output", output});
  EXPECT_EQ(unknown.status, 2);
  EXPECT_THAT(unknown.err, HasSubstr(french_));
  ASSERT_EQ(
      run_octavo({"renditions", "extract", book_, "--language", "fr", "--output", output}).status,
      0);
  EXPECT_THAT(run_octavo({"cfi", "resolve", output, "epubcfi(/6/2!/4/6)"}).out,
              HasSubstr("after:  Fin."));
  EXPECT_EQ(run_octavo({"renditions", "extract", book_, "--output", output}).status, 2);
}

TEST_F(RenditionCommands, CfiInAnotherRendition) {
  EXPECT_EQ(run_octavo(
                {"cfi", "create", book_, "renditions/fr/EPUB/c1.xhtml#top", "--rendition", french_})
                .out,
            "epubcfi(/6/2!/4/2[top])\n");
  EXPECT_THAT(
      run_octavo({"cfi", "resolve", book_, "epubcfi(/6/2!/4/4/1:2)", "--format", "json"}).out,
      HasSubstr(R"("before":"OneTe","after":"xt.")"));
  EXPECT_EQ(run_octavo({"cfi", "resolve", book_, "epubcfi(/6/"}).status, 2);
}

}  // namespace
}  // namespace octavo::test
