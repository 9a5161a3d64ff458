#include "syntax/percent_encoding.hpp"

#include <gtest/gtest.h>

#include "base/strings.hpp"

namespace octavo {
namespace {

TEST(PercentEncoding, EscapesEveryByteThatIsNotAllowed) {
  EXPECT_EQ(percent_encode("a %20é", is_alnum), "a%20%2520%C3%A9");
  EXPECT_EQ(percent_encode_non_ascii("a %é"), "a %%C3%A9");
}

TEST(PercentEncoding, CanKeepWholeEscapes) {
  EXPECT_EQ(percent_encode_once("a %2f%zz%2", is_alnum), "a%20%2f%25zz%252");
}

}  // namespace
}  // namespace octavo
