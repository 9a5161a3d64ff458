#include <string>

#include <gmock/gmock.h>

#include "support/files.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

TEST(SearchCommand, PrintsACfiForEachMatchAndSaysNoWithoutOne) {
  const TempFolder folder;
  const std::string book = minimal_book()
                               .put("EPUB/c1.xhtml", xhtml("<p>A grey été, a grey sea</p>"))
                               .save_zip(folder / "book.epub");
  const Outcome found = run_octavo({"search", book, "Grey", "ete"});
  EXPECT_EQ(found.status, 0);
  EXPECT_EQ(found.out, "epubcfi(/6/2!/4/2/1,:2,:10)  A [grey été], a grey sea\n");

  const Outcome cut = run_octavo({"search", book, "grey", "--max-count", "1", "--format", "json"});
  EXPECT_THAT(cut.out, testing::HasSubstr(R"("after":" été, a grey sea"}],"complete":false)"));
  EXPECT_THAT(cut.err, testing::HasSubstr("more than 1"));
  EXPECT_EQ(run_octavo({"search", book, "blue"}).status, 1);
}

}  // namespace
}  // namespace octavo::test
