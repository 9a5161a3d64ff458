#include <string>

#include <fmt/core.h>

#include "octavo/report.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

TestBook book_of_faulty_chapters(int count) {
  TestBook book = minimal_book();
  for (int i = 0; i < count; ++i) {
    const std::string id = fmt::format("x{}", i);
    const std::string text(static_cast<std::size_t>(i) * 500, 'a');
    book.item(id, id + ".xhtml", "application/xhtml+xml",
              xhtml(text + (i % 2 == 0 ? "<p>" : "<blink/>")));
  }
  return book;
}

TEST(WholeBook, GivesTheSameFindingsOnAnyNumberOfThreads) {
  const TestBook book = book_of_faulty_chapters(40);
  const CheckResult alone = check(book, {.jobs = 1});
  EXPECT_EQ(alone.findings.size(), 40U);
  EXPECT_EQ(to_json(check(book, {.jobs = 7})), to_json(alone));
}

TEST(WholeBook, GivesTheSameFindingsAsAFolder) {
  const TempFolder folder;
  const TestBook book = book_of_faulty_chapters(2);
  CheckResult unpacked = octavo::check(book.save_folder(folder.path()));
  unpacked.input.clear();
  EXPECT_EQ(to_json(unpacked), to_json(check(book)));
}

TestBook with_second_rendition(TestBook book) {
  return book.put("EPUB/second.opf", book.at("package.opf"))
      .replace(
          "container.xml", "</rootfiles>",
          R"(<rootfile full-path="EPUB/second.opf" media-type="application/oebps-package+xml"/></rootfiles>)");
}

TEST(WholeBook, HasEveryRenditionChecked) {
  const CheckResult result = check(with_second_rendition(minimal_book())
                                       .replace("package.opf", "</spine>", "")
                                       .replace("second.opf", ">en<", ">e<"));
  EXPECT_THAT(result, Reports("xml-not-well-formed").at("package.opf"));
  EXPECT_THAT(result, Reports("package-language-malformed").at("second.opf"));
}

TEST(WholeBook, ReportsAFaultInASharedFileOnce) {
  const CheckResult result = check(with_second_rendition(minimal_book().body("<p>")));
  EXPECT_EQ(result.count(Severity::fatal), 1U);
}

TEST(WholeBook, IsParsedWhateverTheCaseOfItsMediaTypes) {
  EXPECT_THAT(check(minimal_book().item("s", "s.svg", "IMAGE/SVG+XML", "<")),
              Reports("xml-not-well-formed").at("s.svg"));
}

testing::AssertionResult is_refused(const TestBook& book, const Limits& limits,
                                    std::string_view limit) {
  return fails_with(ErrorCode::limit_exceeded, limit, [&] { check(book, {.limits = limits}); });
}

TEST(WholeBook, PastALimitIsRefusedByItsName) {
  const TestBook book = book_of_faulty_chapters(10);
  EXPECT_TRUE(is_refused(book, {.entries = 10}, "entries=10"));
  EXPECT_TRUE(is_refused(book, {.document_size = 4000}, "document-size=4000"));
  EXPECT_TRUE(is_refused(book, {.parsed_size = 20'000}, "parsed-size=20000"));
  EXPECT_TRUE(is_refused(book, {.book_size = 20'000}, "book-size=20000"));
  EXPECT_TRUE(is_refused(book, {.nesting = 4}, "nesting=4"));
}

TEST(WholeBook, CountsAFileAgainForEachRenditionThatListsIt) {
  const TestBook book = minimal_book().item("v", "v.avi", "video/avi", std::string(60'000, 'v'));
  EXPECT_THAT(check(book, {.limits = {.document_size = 2000, .book_size = 100'000}}),
              ReportsNothing());
  EXPECT_TRUE(is_refused(with_second_rendition(book), {.book_size = 100'000}, "book-size"));
}

}  // namespace
}  // namespace octavo::test
