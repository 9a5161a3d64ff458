#pragma once

#include <stdexcept>
#include <string>

#include "octavo/export.hpp"

namespace octavo {

enum class ErrorCode {
  io,                ///< A file cannot be read or written.
  not_epub,          ///< The input is readable, but is no EPUB.
  damaged,           ///< A part of the book is beyond recovery.
  not_found,         ///< The book has no such resource, rendition or location.
  protected_book,    ///< The resource is encrypted.
  limit_exceeded,    ///< The input is past one of the Limits.
  invalid_argument,  ///< The caller asked for something that makes no sense.
  output_exists,     ///< Writing would replace a file without leave.
};

/// What the library throws. `what()` is one line for a person, and names the cause.
class OCTAVO_API Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

  [[nodiscard]] ErrorCode code() const noexcept { return code_; }

 private:
  ErrorCode code_;
};

}  // namespace octavo
