#pragma once

#include <ostream>
#include <string>
#include <string_view>

#include <gmock/gmock.h>

#include "octavo/fix.hpp"
#include "support/test_book.hpp"

// For the tests of repairs:
//   EXPECT_THAT(fix(book), MendsTo("package.opf", HasSubstr("...")));
namespace octavo::test {

inline const FixOptions thoroughly{.thorough = true};

struct Mended {
  CheckResult before;
  FixResult result;
  TestBook book;
};

void PrintTo(const Mended& mended, std::ostream* out);

/// Also expects what holds for every book: no letter of the text is lost or out of order, what
/// `check` called fixable is gone, and a second run changes nothing.
Mended fix(const TestBook& book, const FixOptions& options = {});

/// The book was changed and is valid now, and the file whose path ends so matches.
testing::Matcher<const Mended&> MendsTo(const std::string& file,
                                        const testing::Matcher<const std::string&>& text);
/// That repair made a change, and asks for a review or does not.
testing::Matcher<const Mended&> UsesRepair(const std::string& name, bool review = false);
/// Nothing was changed, and a finding with this id or rule name is still there.
testing::Matcher<const Mended&> LeavesAlone(std::string_view id_or_rule);

/// If `found` promises repairs of the book, expects `fix` to make them, and to be done then.
void expect_promises_kept(const TestBook& book, const CheckResult& found);

}  // namespace octavo::test
