#include "syntax/cfi.hpp"

#include <string>
#include <utility>
#include <vector>

#include "support/matchers.hpp"

namespace octavo::cfi {
namespace {

using test::fails_with;

Expression parsed_cfi(const std::string& inside) { return parse("epubcfi(" + inside + ")", {}); }

TEST(CfiSyntax, PrintsWhatItParsed) {
  for (const std::string inside : {
           "/6/4",
           "/6/4[chap01ref]!/4[body01]/10[para05]/3:10",
           "/6/4!/4/10/2/1:3[2^[1^]]",
           "/6/4!/4/10/2/1:3[Ф-\"spa ce\"-99%-aa^[bb^]^^]",
           "/6/4!/4/1:3[xx,y]",
           "/6/4!/4/1:3[,y]",
           "/6/4!/4/1:3[;s=b]",
           "/6/4!/4/1:3[yyy;s=b;vnd.a=1,^;2]",
           "/6/4!/4/2~23.5@5.75:97.6",
           "/6/4!/4/2~0.0000001",
           "/6/4!@0:100",
           "/6/4!/4/2!/4/0",
           "/6/4!/4/10[para05],/2/1:1,/3:4",
           "/6/4!/4/10,,/3:4",
           "/6/4!/4/1,:1,:4",
           "/6,/4!/4,/6!/4",
           "/6/4,!/2,!/4",
       }) {
    EXPECT_EQ(to_string(parsed_cfi(inside)), "epubcfi(" + inside + ")");
  }
}

TEST(CfiSyntax, UnescapesAssertions) {
  const Assertion assertion = parsed_cfi("/6/1:3[a^,b^^,^(c^)]").start.offset->assertion;
  EXPECT_EQ(assertion.first, "a,b^");
  EXPECT_EQ(assertion.second, "(c)");
}

TEST(CfiSyntax, GivesARangeItsLongestParent) {
  EXPECT_EQ(to_string(parsed_cfi("/6/4!/4,/2/1:1,/2/3:4")), "epubcfi(/6/4!/4/2,/1:1,/3:4)");
}

TEST(CfiSyntax, NamesEachFault) {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"", "expected \"/\" at character 9"},
      {"/6/", "expected a number"},
      {"/06", "leading zeros"},
      {"/6/4~1.50", "trailing zeros"},
      {"/6/4~.5", "expected a number"},
      {"/6/4@101:0", "from 0 to 100"},
      {"/6/4@1", "expected \":\""},
      {"/6/4@1:1~2", "expected \")\""},
      {"/6/1:2/4", "expected \")\""},
      {"/6/4!", "a step or an offset"},
      {"/6/4[]", "expected an assertion"},
      {"/6/4[a", "expected \"]\""},
      {"/6/4[a^b]", "can be escaped"},
      {"/6/1:1[a,]", "after the comma"},
      {"/6/4,/2", "expected \",\""},
      {"/6/4,/4,/2", "ends before it starts"},
      {"/6/1:1,,", "must end with a step"},
      {"/99999999999", "out of range"},
      {"/6) ", "nothing more"},
  };
  for (const auto& fault : faults) {
    EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, fault.second, [&] {
      parsed_cfi(fault.first);
    })) << fault.first;
  }
}

TEST(CfiSyntax, RefusesTooManySteps) {
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "nesting",
                         [] { parse("epubcfi(/2/2/2/2)", {.nesting = 3}); }));
}

TEST(CfiOrder, FollowsTheSortingRules) {
  const std::vector<std::string> rising = {"/6/2",          "/6/2!/4/1:2",     "/6/2!/4/1,:2,:3",
                                           "/6/2!/4/1:10",  "/6/2!/4/2",       "/6/2!/4/2:7",
                                           "/6/2!/4/2/1:0", "/6/2!/4/2@9:1",   "/6/2!/4/2@1:2",
                                           "/6/2!/4/2~0",   "/6/2!/4/2~0@0:0", "/6/2!/4/2~1.5",
                                           "/6/2!/4/2!/2",  "/6/2!/4/10",      "/6/10"};
  for (std::size_t i = 0; i < rising.size(); ++i) {
    for (std::size_t j = 0; j < rising.size(); ++j) {
      EXPECT_TRUE(compare(parsed_cfi(rising[i]), parsed_cfi(rising[j])) == (i <=> j))
          << rising[i] << " against " << rising[j];
    }
  }
}

TEST(CfiOrder, IgnoresAssertionsAndAnImpliedOffset) {
  EXPECT_TRUE(std::is_eq(compare(parsed_cfi("/6/4[a]!/1:0[x,y;s=b]"), parsed_cfi("/6/4[b]!/1"))));
}

TEST(CfiSyntax, ReadsTheSideBias) {
  EXPECT_EQ(side_bias(parsed_cfi("/6/1:3[yyy;s=b]").start), Side::before);
  EXPECT_EQ(side_bias(parsed_cfi("/6/2[;x=y;s=a]").start), Side::after);
  EXPECT_EQ(side_bias(parsed_cfi("/6/2@1:1[;s=a]").start), std::nullopt);
}

}  // namespace
}  // namespace octavo::cfi
