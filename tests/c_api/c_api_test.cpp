#include <gmock/gmock.h>

#include "octavo/octavo.h"
#include "support/files.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;
using testing::Pair;

std::pair<octavo_status, std::string> taken(octavo_result* result) {
  std::pair outcome(octavo_result_status(result),
                    std::string(octavo_result_data(result), octavo_result_size(result)));
  octavo_result_free(result);
  return outcome;
}

TEST(CApi, ChecksWithOptions) {
  const TempFolder folder;
  const std::string path = minimal_book().body("&").save_zip(folder / "a.epub");
  EXPECT_THAT(taken(octavo_check(path.c_str(), nullptr)),
              Pair(OCTAVO_OK, HasSubstr(R"("valid":false)")));
  EXPECT_THAT(taken(octavo_check(path.c_str(), R"({"ignore":["RSC-016"]})")),
              Pair(OCTAVO_OK, HasSubstr(R"("valid":true)")));
  for (const char* wrong :
       {"{", "[]", R"({"usage":"yes"})", R"({"spec":"4"})", R"({"usgae":true})", "[[[[[[]]]]]]"}) {
    EXPECT_EQ(taken(octavo_check(path.c_str(), wrong)).first, OCTAVO_INVALID_ARGUMENT) << wrong;
  }
}

TEST(CApi, ReadsSelectsAndMaps) {
  const TempFolder folder;
  const std::string path =
      minimal_book().item("i", "i.png", "image/png", png()).save_zip(folder / "a.epub");
  octavo_book* book = nullptr;
  ASSERT_EQ(taken(octavo_open(path.c_str(), nullptr, &book)).first, OCTAVO_OK);
  EXPECT_THAT(taken(octavo_info(book)).second, HasSubstr("Minimal"));
  EXPECT_EQ(taken(octavo_read(book, "EPUB/i.png")).second, png());
  EXPECT_THAT(taken(octavo_text(book, "EPUB/c1.xhtml")).second, HasSubstr("Text."));
  EXPECT_THAT(taken(octavo_select(book, R"({"languages":["fr"],"width":400})")),
              Pair(OCTAVO_OK, HasSubstr("EPUB/package.opf")));
  EXPECT_THAT(taken(octavo_map(book, "EPUB/c1.xhtml#top", "EPUB/package.opf", "EPUB/package.opf")),
              Pair(OCTAVO_OK, HasSubstr("EPUB/c1.xhtml")));
  EXPECT_THAT(taken(octavo_read(book, "none")), Pair(OCTAVO_NOT_FOUND, HasSubstr("none")));
  octavo_close(book);
}

TEST(CApi, TurnsEveryFailureIntoAStatus) {
  octavo_book* book = nullptr;
  EXPECT_THAT(taken(octavo_open("missing.epub", nullptr, &book)),
              Pair(OCTAVO_IO, HasSubstr("missing.epub")));
  EXPECT_EQ(book, nullptr);
  EXPECT_EQ(taken(octavo_info(nullptr)).first, OCTAVO_INVALID_ARGUMENT);
  EXPECT_EQ(taken(nullptr).first, OCTAVO_LIMIT_EXCEEDED);
}

}  // namespace
}  // namespace octavo::test
