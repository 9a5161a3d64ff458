#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/span.hpp"
#include "check/style/css_rules.hpp"
#include "syntax/css_parser.hpp"

// The checker's parser recovers from a slip so as to find the next. A repair has to know what a
// browser makes of it, which these functions follow to the letter (CSS Syntax 3 §5).
namespace octavo::repair::style {

using checker::CssForm;

/// A rule, a declaration, or as much as a browser drops in place of one.
struct Item {
  Span span;            ///< With its block, or its semicolon.
  css::Tokens prelude;  ///< All that comes before those.
  bool has_block = false;
  std::vector<Item> children;

  [[nodiscard]] bool is_at_rule() const {
    return !prelude.empty() && prelude[0].kind == css::TokenKind::at_keyword;
  }
  [[nodiscard]] bool is_style_rule() const { return has_block && !is_at_rule(); }
};

/// The tokens have to outlive it.
std::vector<Item> outline_of(css::Tokens tokens, CssForm form);

/// The innermost item that has the offset in it, or null.
const Item* item_at(const std::vector<Item>& items, std::uint32_t offset);

/// What the end of a text closes.
struct OpenEnd {
  std::string closers;
  /// What was left open has taken in rules that were meant to follow it.
  bool swallows_rules = false;
};

OpenEnd open_end_of(std::string_view css);

/// As a comment, whatever is in it.
std::string commented_out(std::string_view css);

}  // namespace octavo::repair::style
