#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {

/// Markup, and the one rule that it breaks; no rule if it is fine.
struct MarkupCase {
  std::string_view markup;
  std::string_view rule = {};
};

/// Checks the book that `make` makes of each case.
template <typename Make>
void expect_cases(const Make& make, std::initializer_list<MarkupCase> cases,
                  const CheckOptions& options = {}) {
  for (const auto& [markup, rule] : cases) {
    const CheckResult result = check(make(markup), options);
    if (rule.empty()) {
      EXPECT_THAT(result, ReportsNothing()) << markup;
    } else {
      EXPECT_THAT(result, Reports(rule)) << markup;
      for (const Finding& finding : result.findings) EXPECT_EQ(finding.rule->name, rule) << markup;
    }
  }
}

/// For expect_cases: puts the markup into the first chapter of `book`.
inline auto in_body_of(const TestBook& book) {
  return [book](std::string_view markup) { return TestBook(book).body(markup); };
}

inline TestBook& with_properties(TestBook& book, std::string_view properties) {
  return book.replace("package.opf", R"(id="c1")",
                      R"(id="c1" properties=")" + std::string(properties) + '"');
}

inline std::string svg_document(std::string_view content, std::string_view attributes = "") {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )" +
         std::string(attributes) + '>' + std::string(content) + "</svg>";
}

}  // namespace octavo::test
