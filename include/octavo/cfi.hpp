#pragma once

#include <compare>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "octavo/export.hpp"
#include "octavo/limits.hpp"
#include "octavo/place.hpp"
#include "octavo/publication.hpp"

namespace octavo {

namespace cfi {
struct Expression;
}

/// A well-formed EPUB Canonical Fragment Identifier: a point or a range. Copies are cheap.
class OCTAVO_API Cfi {
 public:
  /// `text` is "epubcfi(...)", without percent-encoding. Throws an Error that names its fault.
  explicit Cfi(std::string_view text, const Limits& limits = {});

  /// A range comes out with the longest parent path that its ends share.
  [[nodiscard]] std::string str() const;

  /// In reading order, which takes no book to tell. Assertions do not count.
  [[nodiscard]] std::weak_ordering operator<=>(const Cfi& other) const;
  [[nodiscard]] bool operator==(const Cfi& other) const { return std::is_eq(*this <=> other); }

 private:
  friend Cfi cfi_of(const cfi::Expression& expression);
  explicit Cfi(const cfi::Expression& expression);

  std::shared_ptr<const cfi::Expression> expression_;
};

/// Where a location leads.
struct ResolvedLocation {
  Place start;
  std::optional<Place> end;  ///< Of a range, or the lower right corner of a rectangle.
  std::optional<Side> side;  ///< The side bias of a CFI.
  Cfi cfi;                   ///< For the book as it is now, with the ids on the way.
  bool corrected = false;    ///< The assertions of a CFI led elsewhere than its numbers.

  /// The text on each side of `start`, up to 200 characters, with whitespace collapsed.
  std::string before;
  std::string after;
  std::string text;  ///< That of a range, as far as it is in the document where it starts.
};

/// Finds a location in the spine of `book`: a CFI, a path, or a path with "#id" or with a media
/// fragment such as "#t=10,20". A CFI may be percent-encoded, and may follow the '#' of a URL.
/// Throws an Error that says what the book has instead.
OCTAVO_API ResolvedLocation resolve_location(const Publication& book, std::string_view location);

/// The CFI of a place in the spine of `book`. An offset into an element counts through all of its
/// text. Throws Error if there is no such place.
OCTAVO_API Cfi make_cfi(const Publication& book, const Place& place);
/// That of the range between two.
OCTAVO_API Cfi make_cfi(const Publication& book, const Place& start, const Place& end);

/// As `octavo cfi resolve --format json` prints it.
OCTAVO_API std::string to_json(const ResolvedLocation& location);

}  // namespace octavo
