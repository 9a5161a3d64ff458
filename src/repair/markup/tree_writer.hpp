#pragma once

#include <string>
#include <string_view>

#include "repair/markup/tree.hpp"

namespace octavo::repair::markup {

/// The whole document. A namespace is declared wherever an edit has made that necessary.
std::string write(const Tree& tree);

/// One node alone, with no more declarations than it had. `source` is the text of its document.
std::string write_fragment(const Node& node, std::string_view source);

}  // namespace octavo::repair::markup
