#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "octavo/publication.hpp"
#include "support/test_book.hpp"

// For tests of reading.
namespace octavo::test {

Publication opened(const TestBook& book, const OpenOptions& options = {});

std::vector<std::string> spine_paths(const Publication& book);
/// Such as "One>EPUB/c1.xhtml#top(Child>EPUB/c2.xhtml), Heading".
std::string outline(const std::vector<NavEntry>& entries);
/// A line each: "kind: message".
std::string described(const std::vector<Recovery>& recoveries);

/// `book` with an encryption.xml that lists one file.
TestBook with_encryption(TestBook book, std::string_view url, std::string_view algorithm);

}  // namespace octavo::test
