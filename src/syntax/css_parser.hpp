#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "base/span.hpp"
#include "octavo/limits.hpp"
#include "syntax/css_tokens.hpp"

// The parser of CSS Syntax Level 3 §5, nested rules included. It streams, and builds no tree.
namespace octavo::css {

/// A run of tokens, without whitespace and comments: spans tell whether two tokens touch. Blocks
/// and functions in it are not grouped, but their brackets balance unless the text ended first.
using Tokens = std::span<const Token>;

/// From the first token to the last; nowhere if there is none.
Span span_of(Tokens tokens);

struct AtRule {
  Token keyword;
  Tokens prelude;
  bool has_block = false;
  Span span;  ///< From the keyword to the end of the prelude.

  [[nodiscard]] bool is(std::string_view name) const {
    return keyword.is(TokenKind::at_keyword, name);
  }
};

struct Declaration {
  Token name;
  Tokens value;  ///< Without "!important".
  bool important = false;
  Span span;

  [[nodiscard]] bool is(std::string_view property) const {
    return name.is(TokenKind::ident, property);
  }
  [[nodiscard]] bool is_custom() const { return name.text.starts_with("--"); }
};

struct SyntaxError {
  enum class Kind : std::uint8_t {
    other,
    /// A bad URL, backslash or closing bracket: the structure around it is sound, so the
    /// declaration or rule that has it is still passed on.
    within_value,
    cut_short,  ///< A lone name or an open bracket, which only the end of its item makes wrong.
    stray_brace,
    open_comment,
  };

  std::string reason;
  Span span;
  Kind kind = Kind::other;
};

/// Receives the parts of a style sheet in order. Tokens last until the handler returns.
class Handler {
 public:
  virtual ~Handler() = default;

  virtual void at_rule(const AtRule& /*rule*/) {}
  /// The start of a qualified rule.
  virtual void style_rule(Tokens /*selectors*/, const Token& /*brace*/) {}
  virtual void declaration(const Declaration& /*declaration*/) {}
  /// A ';' in a block that ends nothing.
  virtual void empty_declaration(Span /*semicolon*/) {}
  /// Ends the block of the innermost rule, even one that the text leaves open.
  virtual void end_block() {}
  /// A parse error. What it spoils is left out, and parsing goes on. Unlike a browser, the parser
  /// lets a '}' end what has an error, so that one slip does not hide the rest of the text.
  virtual void error(const SyntaxError& /*error*/) {}
};

/// These throw Error past a limit.
void parse_style_sheet(std::string_view text, Handler& handler, const Limits& limits);
/// The contents of a block, such as a style attribute.
void parse_declarations(std::string_view text, Handler& handler, const Limits& limits);

}  // namespace octavo::css
