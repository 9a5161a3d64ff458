#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "support/mending.hpp"

namespace octavo::test {

struct PageCase {
  std::string_view markup;
  std::string expected;  ///< Somewhere in the mended page.
};

/// Each markup, at the end of the body of `book`, is mended so and leaves the book valid.
inline void expect_pages(const TestBook& book, const FixOptions& options,
                         std::initializer_list<PageCase> cases) {
  for (const auto& [markup, expected] : cases) {
    SCOPED_TRACE(markup);
    EXPECT_THAT(fix(TestBook(book).body(markup), options),
                MendsTo("c1.xhtml", testing::HasSubstr(expected)));
  }
}

inline TestBook with_sheet(TestBook book, std::string css) {
  return book.item("s", "s.css", "text/css", std::move(css))
      .head(R"(<link rel="stylesheet" type="text/css" href="s.css"/>)");
}

inline TestBook with_image(TestBook book) { return book.item("i", "i.png", "image/png", png()); }

}  // namespace octavo::test
