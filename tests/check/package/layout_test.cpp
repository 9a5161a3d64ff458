#include <algorithm>

#include <gtest/gtest.h>

#include "support/test_book.hpp"

namespace octavo::test {
namespace {

bool asks_for_a_viewport(const std::string& prefix, const std::string& url) {
  const CheckResult result =
      check(minimal_book()
                .replace("package.opf", "<package", "<package prefix='" + prefix + ": " + url + "'")
                .metadata("<meta property='" + prefix + ":layout'>pre-paginated</meta>"));
  return std::ranges::any_of(result.findings,
                             [](const Finding& finding) { return finding.rule->id == "HTM-046"; });
}

TEST(FixedLayout, GoesByTheExactUrlOfThePrefix) {
  EXPECT_TRUE(asks_for_a_viewport("r", "http://www.idpf.org/vocab/rendition/#"));
  EXPECT_FALSE(asks_for_a_viewport("rendition", "http://www.idpf.org/vocab/rendition#"));
}

}  // namespace
}  // namespace octavo::test
