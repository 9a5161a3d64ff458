#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

#include "container/obfuscation.hpp"
#include "support/test_book.hpp"

// For the tests of what writes books.
namespace octavo::test {

/// The files of an EPUB file or a folder, in stored order.
TestBook load_book(const std::filesystem::path& path);

/// The unique identifier of the minimal books.
inline constexpr std::string_view minimal_identifier =
    "urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2";

/// Bytes that start as a font does, and are longer than obfuscation reaches.
std::string plain_font();
/// `book` with that font at EPUB/font.otf, obfuscated with `identifier`.
TestBook with_obfuscated_font(TestBook book, container::Obfuscation method,
                              std::string_view identifier = minimal_identifier);

/// Bytes that do not compress, and are the same each time.
std::string noise(std::size_t size);

/// Sets SOURCE_DATE_EPOCH while it lives.
class SourceDate {
 public:
  explicit SourceDate(const char* seconds);
  SourceDate(const SourceDate&) = delete;
  SourceDate& operator=(const SourceDate&) = delete;
  ~SourceDate();
};

}  // namespace octavo::test
