#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "repair/mending.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::repair {

/// A declaration, an at-rule without a block, or what leads up to a block.
struct CssStatement {
  std::span<const css::Token> tokens;
  css::Token end;  ///< A semicolon, a brace, or the end of the text.

  /// The tokens between its commas, apart from those in brackets.
  [[nodiscard]] std::vector<std::span<const css::Token>> list_from(std::size_t first) const;
};

/// Goes by tokens alone, so that a fault of syntax hides nothing.
void for_each_statement(std::string_view text,
                        const std::function<void(const CssStatement&)>& visit);

/// Puts other CSS into a style element.
void set_style_text(Page& page, const xml::Element& style, const std::string& text);

}  // namespace octavo::repair
