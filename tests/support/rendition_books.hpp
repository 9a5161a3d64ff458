#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/test_book.hpp"

namespace octavo::test {

/// A valid book with a rendition for each of `rootfile_attributes`: R0/package.opf, R1/package.opf
/// and so on, each a copy of `model`.
TestBook book_of_renditions(const std::vector<std::string>& rootfile_attributes,
                            const TestBook& model = minimal_book());

/// Adds mapping.xhtml, with `lists` on line 5.
TestBook with_mapping(TestBook book, std::string_view lists);

/// A list with a link into R0, one into R1 and so on: each a CFI, or a URL from that folder.
std::string mapping_list(const std::vector<std::string>& locations);

}  // namespace octavo::test
