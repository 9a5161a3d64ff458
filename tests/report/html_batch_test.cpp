#include <gmock/gmock.h>

#include "octavo/report.hpp"

namespace octavo::test {
namespace {

TEST(HtmlReport, OfManyBooksOpensWithATableThatLinksToEach) {
  Report report({ReportFormat::html});
  std::string page = report.add(CheckResult{"a<.epub"});
  page += report.add(Unchecked{"gone.epub", ErrorCode::io, "no such file"});
  page += report.finish();
  const std::size_t first_book = page.find(R"(<section id="book-1">)");
  ASSERT_NE(first_book, std::string::npos);
  EXPECT_LT(page.find(R"(<a href="#book-1">a&lt;.epub</a></td><td class="verdict good">Valid)"),
            first_book);
  EXPECT_LT(page.find(R"(<a href="#book-2">gone.epub</a></td><td class="verdict bad">Not checked)"),
            first_book);
  EXPECT_THAT(page, testing::HasSubstr(R"(<section id="book-2">)"));
}

}  // namespace
}  // namespace octavo::test
