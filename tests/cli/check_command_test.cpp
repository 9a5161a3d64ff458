#include <nlohmann/json.hpp>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class CheckCommand : public testing::Test {
 protected:
  static std::vector<std::string> inputs_in(const Outcome& outcome) {
    std::vector<std::string> inputs;
    for (const std::string_view line : split(trim(outcome.out), '\n'))
      inputs.push_back(nlohmann::json::parse(line)["input"]);
    return inputs;
  }

  TempFolder shelf_;
  std::string good_ = minimal_book().save_zip(shelf_ / "a/good.epub");
  std::string bad_ = minimal_book().body("&").save_zip(shelf_ / "bad.epub");
  std::string unpacked_ = minimal_book().save_folder(shelf_ / "unpacked");
};

TEST_F(CheckCommand, GivesTheVerdictAsItsStatus) {
  EXPECT_EQ(run_octavo({"check", good_}).out, good_ + ": valid\n");
  EXPECT_EQ(run_octavo({"check", good_, unpacked_}).status, 0);
  EXPECT_EQ(run_octavo({"check", good_, bad_}).status, 1);
}

TEST_F(CheckCommand, GoesOnAfterAMissingInput) {
  const Outcome outcome = run_octavo({"check", "--format", "json", "missing.epub", bad_});
  EXPECT_THAT(inputs_in(outcome), ElementsAre("missing.epub", bad_));
  EXPECT_THAT(outcome.err, HasSubstr("missing.epub"));
  EXPECT_EQ(outcome.status, 2);
}

TEST_F(CheckCommand, FindsBooksBelowAFolderInOrder) {
  write_file(shelf_ / "notes.txt", "no book");
  std::filesystem::create_directory_symlink(shelf_.path(), shelf_ / "a/loop");
  EXPECT_THAT(inputs_in(run_octavo({"check", "--format", "json", "--recursive", shelf_.path()})),
              ElementsAre(good_, bad_, unpacked_));
}

TEST_F(CheckCommand, SuggestsRecursiveForAFolderOfBooks) {
  EXPECT_THAT(run_octavo({"check", shelf_.path()}).err, HasSubstr("--recursive"));
  EXPECT_EQ(run_octavo({"check", bad_}).err, "");
}

TEST_F(CheckCommand, IsDescribedByHelp) {
  EXPECT_THAT(run_octavo({"help", "check"}).out, HasSubstr("--files-from"));
}

TEST_F(CheckCommand, ReadsAListAsPeopleSaveIt) {
  const std::string list = "\xEF\xBB\xBF" + bad_ + " \r\n\r\n\t" + good_;
  EXPECT_THAT(inputs_in(run_octavo({"check", "--format", "json", "--files-from", "-"}, list)),
              ElementsAre(bad_, good_));
}

TEST_F(CheckCommand, ReadsAListInUtf16) {
  for (const char* encoding : {"UTF-16LE", "UTF-16BE"}) {
    const auto list = convert_encoding("\uFEFF" + bad_ + "\r\n" + good_, "UTF-8", encoding);
    EXPECT_THAT(inputs_in(run_octavo({"check", "--format", "json", "--files-from", "-"}, *list)),
                ElementsAre(bad_, good_));
  }
}

TEST_F(CheckCommand, PrintsTheSameOnAnyNumberOfThreads) {
  std::string list;
  for (int i = 0; i < 20; ++i) list += (i % 3 == 0 ? bad_ : good_) + '\n';
  EXPECT_EQ(run_octavo({"check", "--files-from", "-", "--jobs", "1"}, list).out,
            run_octavo({"check", "--files-from", "-", "--jobs", "4"}, list).out);
}

TEST_F(CheckCommand, LetsTheUserWeighRules) {
  EXPECT_EQ(run_octavo({"check", "--ignore", "OPF-053,RSC-016", bad_}).status, 0);
  EXPECT_EQ(run_octavo({"check", "--severity", "xml-not-well-formed=warning", bad_}).status, 0);
  EXPECT_EQ(
      run_octavo({"check", "--severity", "RSC-016=warning", "--fail-on", "warning", bad_}).status,
      1);
}

TEST_F(CheckCommand, NamesTheCauseOfAWrongCall) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> calls{
      {{"check"}, "name a book"},
      {{"chekc"}, "did you mean `check`"},
      {{"check", "--format", "pdf", good_}, "text, json"},
      {{"check", "--ignore", "RSC-999", good_}, "RSC-999"},
      {{"check", "--limit", "nesting=many", good_}, "nesting"},
      {{"check", "--limit", "document-size=100", good_}, "document-size=100"},
      {{"explain", "nothing"}, "nothing"}};
  for (const auto& [call, cause] : calls) {
    const Outcome outcome = run_octavo(call);
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST_F(CheckCommand, ExplainsARule) {
  EXPECT_THAT(run_octavo({"explain", "rsc-016"}).out, HasSubstr("xml-not-well-formed (fatal)"));
}

TEST_F(CheckCommand, AnswersToTheNameEpubcheck) {
  std::filesystem::create_symlink(octavo_program(), shelf_ / "epubcheck");
  EXPECT_THAT(run_program({shelf_ / "epubcheck", good_}).out, HasSubstr("EPUBCheck completed"));
}

}  // namespace
}  // namespace octavo::test
