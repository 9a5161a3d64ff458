#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "octavo/limits.hpp"
#include "publication/recovery/markup_tokens.hpp"

namespace octavo::recovery {

struct NestedMarkup {
  std::string text;
  /// Elements overlapped, or HTML lacked its frame, so a browser might build another tree.
  bool is_soup = false;
  std::size_t unclosed = 0;  ///< How many elements had no end tag, void ones aside.
};

/// Joins the tokens into one element: closes what is open, leaves out stray end tags, and declares
/// the prefixes that are not. Throws Error past Limits::nesting.
NestedMarkup mend_nesting(std::vector<MarkupToken> tokens, bool html, const Limits& limits,
                          const Notes& notes);

}  // namespace octavo::recovery
