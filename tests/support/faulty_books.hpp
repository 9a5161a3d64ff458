#pragma once

#include <initializer_list>
#include <string_view>

#include "support/test_book.hpp"

namespace octavo::test {

/// A book with one fault, and the rule that has to find it.
struct FaultyBook {
  std::string_view rule;
  TestBook book;
  std::string_view culprit;  ///< What the message has to name, if anything.
};

/// Checks each with findings of usage level on. `file` is where they have to be.
void expect_faults(std::string_view file, std::initializer_list<FaultyBook> cases,
                   CheckOptions options = {});

}  // namespace octavo::test
