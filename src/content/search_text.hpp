#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "content/indexed_document.hpp"
#include "xml/tree.hpp"

namespace octavo::content {

struct TextMatch {
  Spot start;
  Spot end;
  std::string before;
  std::string text;
  std::string after;
};

/// The first `limit` places where the text that a reader sees of a document has `folded`, which
/// comes from folded_words() and is not empty.
std::vector<TextMatch> find_in_text(const xml::Element& root, std::string_view folded,
                                    std::size_t limit);

}  // namespace octavo::content
