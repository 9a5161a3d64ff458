#pragma once

#include <cstdint>

namespace octavo {

/// Bounds on the work that an untrusted book can cause, all far above real books. Input past one
/// is refused with ErrorCode::limit_exceeded.
struct Limits {
  /// Files and folders in a book.
  std::uint64_t entries = 1'000'000;
  /// Inflated bytes of one document that is parsed (XML or CSS).
  std::uint64_t document_size = std::uint64_t{64} << 20;
  /// Inflated bytes of all the parsed documents of a book.
  std::uint64_t parsed_size = std::uint64_t{1} << 30;
  /// Inflated bytes of the whole book.
  std::uint64_t book_size = std::uint64_t{32} << 30;
  /// Depth of XML elements, CSS blocks, media query conditions and CFI steps.
  std::uint64_t nesting = 1'000;
  /// How many times its own size a document may grow to through XML entities.
  std::uint64_t entity_growth = 10;
  /// Findings of one check, which are all kept in memory.
  std::uint64_t findings = 250'000;
  /// How many times the size of its ZIP file a book's documents may inflate to, together.
  /// 16 MiB is always allowed.
  std::uint64_t inflation = 50;
};

}  // namespace octavo
