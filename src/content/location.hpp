#pragma once

#include <optional>
#include <string_view>

#include "content/locator.hpp"
#include "octavo/cfi.hpp"
#include "syntax/cfi.hpp"

namespace octavo {

/// The public form of an expression.
Cfi cfi_of(const cfi::Expression& expression);

}  // namespace octavo

namespace octavo::content {

/// A point, or what lies between two: a range of text or of time, or a rectangle.
struct Extent {
  Place start;
  std::optional<Place> end;
  std::optional<cfi::Expression> cfi;  ///< No value in a file that is not in the spine.
  bool corrected = false;              ///< See ResolvedPath.
};

// These throw an Error that says what the book has instead.

Extent extent_of(Locator& locator, const cfi::Expression& expression);
/// The fragment is empty, an id, or a media fragment.
Extent extent_of(Locator& locator, const Target& target);
Extent extent_of(Locator& locator, const Place& place);
/// A location as a user gives it: a path, a path with a fragment, or a CFI, bare or in a URL.
Extent extent_of(Locator& locator, std::string_view location);

/// Throws the Error for a file that is not in the spine.
[[noreturn]] void reject_file(const Locator& locator, std::string_view path);

}  // namespace octavo::content
