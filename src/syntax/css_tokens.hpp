#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/span.hpp"

// The tokenizer of CSS Syntax Level 3 §4.
namespace octavo::css {

enum class TokenKind : std::uint8_t {
  ident,
  function,
  at_keyword,
  hash,
  string,
  bad_string,
  url,  ///< Only without quotes: url("a") is a function, a string and a closing parenthesis.
  bad_url,
  delim,
  number,
  percentage,
  dimension,
  whitespace,
  comment,
  cdo,
  cdc,
  colon,
  semicolon,
  comma,
  open_square,
  close_square,
  open_paren,
  close_paren,
  open_curly,
  close_curly,
  end,
};

/// A view of the tokenizer's text.
struct Token {
  TokenKind kind = TokenKind::end;
  bool unclosed = false;  ///< A string, URL or comment that the end of the text cut short.
  Span span;
  std::string_view text;  ///< As written.

  /// The part of `text` that is the name, the string, the URL, or the unit of a dimension.
  [[nodiscard]] std::string_view written_value() const;
  /// The same, with its escapes resolved.
  [[nodiscard]] std::string value() const;
  /// Of a number, percentage or dimension.
  [[nodiscard]] double number() const;
  [[nodiscard]] bool is_integer() const;

  /// Whether it is of this kind, and its value is `name` in any case.
  [[nodiscard]] bool is(TokenKind wanted, std::string_view name) const;
  [[nodiscard]] bool is_delim(char c) const { return kind == TokenKind::delim && text[0] == c; }
};

class Tokenizer {
 public:
  /// `text` is UTF-8, and has to outlive the tokens. A byte-order mark is passed over.
  explicit Tokenizer(std::string_view text);

  /// After the last token come tokens of the kind `end`, for ever.
  Token next();
  /// The next that is neither whitespace nor a comment.
  Token next_significant();

 private:
  [[nodiscard]] char peek(std::size_t ahead = 0) const;
  [[nodiscard]] bool at_escape(std::size_t ahead = 0) const;
  [[nodiscard]] bool at_name(std::size_t ahead = 0) const;
  bool take(std::string_view expected);
  void skip_spaces();
  void skip_escape();
  void skip_name();
  TokenKind scan();
  TokenKind scan_other();
  TokenKind scan_comment();
  TokenKind scan_string();
  TokenKind scan_numeric(std::size_t size);
  TokenKind scan_ident_like();
  TokenKind scan_url();

  std::string_view text_;
  std::size_t at_;
  bool unclosed_ = false;
};

}  // namespace octavo::css
