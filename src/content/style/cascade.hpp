#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "content/style/computed_style.hpp"
#include "content/style/element_list.hpp"
#include "content/style/style_sheets.hpp"

// CSS Cascading and Inheritance Level 5. These functions throw Error past a limit.
namespace octavo::content {

/// The style of each of the `elements` of the document at `path`, by Node::index.
std::vector<ComputedStyle> compute_styles(const xml::Document& document, std::string_view path,
                                          const ElementList& elements, const StyleSheets& sheets);

enum class Hiding : std::uint8_t {
  whole,     ///< By display: none, with all that is inside it.
  own_text,  ///< By visibility, which a descendant may set back.
};

using HiddenElements = std::unordered_map<const xml::Element*, Hiding>;

/// The elements that are hidden; of those hidden whole, only the outermost. When nothing of the
/// book's own could hide any, no selector is matched and the answer is empty: it then lacks those
/// that never show, such as head and script.
HiddenElements hidden_elements(const xml::Document& document, std::string_view path,
                               const StyleSheets& sheets);

}  // namespace octavo::content
