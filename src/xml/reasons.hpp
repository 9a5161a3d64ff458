#pragma once

#include <cstddef>
#include <string_view>

#include "xml/parser.hpp"

namespace octavo::xml {

/// Puts the XML_Error with which Expat stopped at byte `at` of `text` into words that an author can
/// act on. `open_element` is the innermost element that was not closed yet, or empty.
SyntaxError explain(int code, std::string_view text, std::size_t at, std::string_view open_element);

}  // namespace octavo::xml
