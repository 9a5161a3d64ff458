#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/cfi.hpp"
#include "octavo/export.hpp"
#include "octavo/place.hpp"
#include "octavo/publication.hpp"

namespace octavo {

struct SearchOptions {
  std::size_t limit = 1000;  ///< The search ends after so many matches.
};

struct SearchMatch {
  Place start;
  Place end;
  Cfi cfi;  ///< Of the range.

  /// The words as the book has them, and up to 60 bytes on each side, with whitespace collapsed.
  std::string before;
  std::string text;
  std::string after;
};

struct SearchResults {
  std::vector<SearchMatch> matches;  ///< In reading order. None overlaps another.
  bool complete = true;              ///< False if the book has more than the limit.
};

/// Finds `words`, one after another, in the text of the spine. Case, accents, the width of letters,
/// the style of quotation marks, soft hyphens and markup between the words make no difference.
/// A document that is damaged beyond recovery is passed over, and listed among the book's
/// recoveries. Throws Error if `words` has nothing to look for.
OCTAVO_API SearchResults search(const Publication& book, std::string_view words,
                                const SearchOptions& options = {});

/// As `octavo search --format json` prints it.
OCTAVO_API std::string to_json(const SearchResults& results);

}  // namespace octavo
