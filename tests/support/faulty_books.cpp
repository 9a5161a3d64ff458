#include "support/faulty_books.hpp"

#include "support/matchers.hpp"

namespace octavo::test {

void expect_faults(std::string_view file, std::initializer_list<FaultyBook> cases,
                   CheckOptions options) {
  options.usage = true;
  for (const auto& [rule, book, culprit] : cases) {
    EXPECT_THAT(check(book, options), Reports(rule).at(file).naming(culprit));
  }
}

}  // namespace octavo::test
