#pragma once

#include <string>
#include <string_view>

#include "support/test_book.hpp"

// A book as one plain text, so that mutations reach its documents and do not die at a checksum.
// Each file is a line "@@ PATH" and then its bytes.
namespace octavo::fuzz {

std::string bundle_of(const test::TestBook& book);

/// A sound ZIP file of whatever files the bundle has.
std::string zip_of_bundle(std::string_view bundle);

}  // namespace octavo::fuzz
