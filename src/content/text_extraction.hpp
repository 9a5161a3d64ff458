#pragma once

#include <string>

#include "xml/tree.hpp"

namespace octavo::content {

/// What a reader sees of an XHTML, SVG or DTBook document. Paragraphs have an empty line between
/// them, the cells of a row a tab, and the text ends with a line end unless it is empty.
std::string extract_text(const xml::Element& root);

}  // namespace octavo::content
