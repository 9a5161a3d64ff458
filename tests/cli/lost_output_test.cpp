#include <filesystem>
#include <string>

#include <gmock/gmock.h>

#include "support/files.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

class LostOutput : public testing::Test {
 protected:
  [[nodiscard]] Outcome run(const std::string& command, const std::string& redirection) const {
    return run_program(
        {"sh", "-c", R"("$0" )" + command + R"( "$1" )" + redirection, octavo_program(), book_});
  }

  TempFolder folder_;
  // Its recovery is told on standard error, after the results.
  const std::filesystem::path book_ =
      minimal_book().remove("mimetype").save_zip(folder_ / "book.epub");
};

TEST_F(LostOutput, IsStatusTwoThoughSomethingElseIsSaid) {
  for (const char* command : {"text", "info", "manifest", "check", "epubcheck"}) {
    const Outcome outcome = run(command, ">/dev/full");
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.err, testing::HasSubstr("cannot write the output: No space")) << command;
  }
}

TEST_F(LostOutput, CountsOnStandardErrorToo) {
  EXPECT_EQ(run("text", "").status, 0);
  EXPECT_EQ(run("text", "2>/dev/full").status, 2);
}

}  // namespace
}  // namespace octavo::test
