#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/opened.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

class ReadingCommands : public testing::Test {
 protected:
  TempFolder folder_;
  std::string image_ = folder_ / "cover.png";
  std::string book_ = minimal_book()
                          .metadata("<dc:creator>A&#x9B;B</dc:creator>")
                          .item("p", "p.png", "image/png", png(), R"(properties="cover-image")")
                          .body("<p>Salt & Stone</p>")
                          .save_zip(folder_ / "book.epub");
};

TEST_F(ReadingCommands, InfoPrintsTheModel) {
  const auto info = nlohmann::json::parse(run_octavo({"info", book_, "--format", "json"}).out);
  EXPECT_EQ(info["version"], "3.0");
  EXPECT_EQ(info["cover"], "EPUB/p.png");
  EXPECT_EQ(info["spine"].at(0)["path"], "EPUB/c1.xhtml");
  EXPECT_EQ(info["toc"],
            R"([{"label": "One", "path": "EPUB/c1.xhtml", "fragment": "", "children": []}])"_json);
  EXPECT_EQ(info["recovered"], nlohmann::json::array());
  EXPECT_THAT(run_octavo({"info", book_}).out, HasSubstr("Creator     A\uFFFDB\n"));
}

TEST_F(ReadingCommands, TextTellsOfRecoveriesApartFromItsResult) {
  const Outcome outcome = run_octavo({"text", book_});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "One\n\nText.\n\nSalt & Stone\n");
  EXPECT_THAT(outcome.err, HasSubstr("recovered: EPUB/c1.xhtml: "));
}

TEST_F(ReadingCommands, CatGivesTheBytesOrASuggestion) {
  EXPECT_EQ(run_octavo({"cat", book_, "EPUB/p.png"}).out, png());
  const Outcome outcome = run_octavo({"cat", book_, "p.png"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("did you mean EPUB/p.png?"));
}

TEST_F(ReadingCommands, ManifestTakesARendition) {
  EXPECT_THAT(run_octavo({"manifest", book_, "--rendition", "EPUB/package.opf"}).out,
              HasSubstr("readingOrder"));
  EXPECT_EQ(run_octavo({"manifest", book_, "--rendition", "other.opf"}).status, 2);
}

TEST_F(ReadingCommands, CoverReplacesAFileOnlyByForceAndNeverTheBook) {
  write_file(image_, "mine");
  EXPECT_EQ(run_octavo({"cover", book_, "--output", image_}).status, 2);
  EXPECT_EQ(read_file(image_), "mine");
  EXPECT_EQ(run_octavo({"cover", book_, "--output", book_, "--force"}).status, 2);
  EXPECT_EQ(run_octavo({"cover", book_, "--output", image_, "--force"}).status, 0);
  EXPECT_EQ(read_file(image_), png());
}

TEST_F(ReadingCommands, CoverSaysNoWithoutOne) {
  EXPECT_EQ(run_octavo({"cover", minimal_book().save_folder(folder_ / "plain"), "--output", image_})
                .status,
            1);
  EXPECT_FALSE(std::filesystem::exists(image_));
}

TEST_F(ReadingCommands, CoverGoesToStandardOutputForADash) {
  EXPECT_EQ(run_octavo({"cover", book_, "--output", "-"}).out, png());
}

TEST_F(ReadingCommands, InfoTakesManyBooksAndGoesOnPastABadOne) {
  const std::string other = minimal_epub2().save_zip(folder_ / "shelf/other.epub");
  const Outcome outcome = run_octavo(
      {"info", book_, "gone.epub", folder_ / "shelf", "--recursive", "--format", "json"});
  EXPECT_EQ(outcome.status, 2);
  const auto lines = split(trim(outcome.out), '\n');
  ASSERT_EQ(lines.size(), 3U);
  EXPECT_TRUE(nlohmann::json::parse(lines[1]).contains("error"));
  EXPECT_EQ(nlohmann::json::parse(lines[2])["input"], other);
  EXPECT_EQ(nlohmann::json::parse(lines[2])["version"], "2.0");
  EXPECT_THAT(run_octavo({"info", book_, other}).out,
              HasSubstr("\n\nBook        " + other + "\nTitle"));
}

TEST_F(ReadingCommands, CheckDoesNotAdviseRemovingACoverThatNoPageShows) {
  const std::string book =
      minimal_book()
          .item("p", "p.png", "image/png", png(), R"(properties="cover-image")")
          .save_zip(folder_ / "c.epub");
  EXPECT_THAT(run_octavo({"check", book, "--usage"}).out, HasSubstr("[OPF-097 cover-on-no-page]"));
}

TEST_F(ReadingCommands, MetaTakesSpacesAroundRefinementsAndWarnsOfASlip) {
  const std::string edited = folder_ / "edited.epub";
  const Outcome outcome = run_octavo(
      {"meta", book_, "-o", edited, "--creator", "Ann ; role = aut", "--creator", "Bo;rol=ill"});
  EXPECT_THAT(outcome.err, HasSubstr(R"(warning: "rol" is no refinement)"));
  EXPECT_THAT(run_octavo({"info", edited}).out, HasSubstr("Creator     Ann (aut)\n"));
}

}  // namespace
}  // namespace octavo::test
