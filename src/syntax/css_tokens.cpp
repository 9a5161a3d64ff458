#include "syntax/css_tokens.hpp"

#include <algorithm>
#include <optional>

#include "base/decimal.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo::css {
namespace {

using enum TokenKind;

constexpr bool is_newline(char c) { return c == '\n' || c == '\r' || c == '\f'; }
constexpr bool is_name_start(char c) { return is_alpha(c) || c == '_' || !is_ascii(c); }
constexpr bool is_name_part(char c) { return is_name_start(c) || is_digit(c) || c == '-'; }

constexpr bool is_barred_from_url(char c) {
  const bool control = (is_ascii(c) && c < ' ' && c != '\0') || c == '\x7F';
  return control || c == ' ' || c == '"' || c == '\'' || c == '(';
}

/// The size of the number that `text` starts with, or 0 (§4.3.12).
std::size_t number_size(std::string_view text) {
  const auto is_at = [&](std::size_t at, std::string_view choices) {
    return at < text.size() && contains(choices, text.substr(at, 1));
  };
  const auto past_digits = [&](std::size_t at) {
    while (at < text.size() && is_digit(text[at])) ++at;
    return at;
  };
  const std::size_t sign = is_at(0, "+-") ? 1 : 0;
  std::size_t size = past_digits(sign);
  if (is_at(size, ".") && past_digits(size + 1) > size + 1) size = past_digits(size + 1);
  if (size == sign) return 0;
  const std::size_t exponent = size + (is_at(size + 1, "+-") ? 2 : 1);
  return is_at(size, "eE") && past_digits(exponent) > exponent ? past_digits(exponent) : size;
}

/// Removes the escape that `text` starts with, after its backslash (§4.3.7). An escaped line break
/// stands for nothing.
std::optional<char32_t> take_escape(std::string_view& text) {
  const auto take_space = [&] { text.remove_prefix(text.starts_with("\r\n") ? 2 : 1); };
  if (text.empty()) return std::nullopt;
  if (is_newline(text.front())) {
    take_space();
    return std::nullopt;
  }
  if (hex_value(text.front()) < 0) return take_code_point(text);
  char32_t value = 0;
  for (int digits = 0; digits < 6 && !text.empty() && hex_value(text.front()) >= 0; ++digits) {
    value = value * 16 + static_cast<char32_t>(hex_value(text.front()));
    text.remove_prefix(1);
  }
  if (!text.empty() && is_space(text.front())) take_space();
  const bool valid = value != 0 && value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF);
  return valid ? value : replacement_character;
}

}  // namespace

std::string_view Token::written_value() const {
  const std::size_t closer = unclosed ? 0 : 1;
  switch (kind) {
    case function:
      return text.substr(0, text.size() - 1);
    case at_keyword:
    case hash:
    case bad_string:
      return text.substr(1);
    case string:
      return text.substr(1, text.size() - 1 - closer);
    case url:
    case bad_url:
      return trim(text.substr(0, text.size() - closer).substr(text.find('(') + 1));
    case dimension:
      return text.substr(number_size(text));
    default:
      return text;
  }
}

std::string Token::value() const {
  std::string_view rest = written_value();
  std::string result;
  for (auto at = rest.find('\\'); at != std::string_view::npos; at = rest.find('\\')) {
    result.append(rest.substr(0, at));
    rest.remove_prefix(at + 1);
    if (const auto code_point = take_escape(rest)) append_code_point(result, *code_point);
  }
  return result.append(rest);
}

double Token::number() const {
  std::string_view digits = text.substr(0, number_size(text));
  if (digits.starts_with('+')) digits.remove_prefix(1);
  return parse_decimal(digits).value_or(0);
}

bool Token::is_integer() const {
  const std::string_view digits = text.substr(0, number_size(text));
  return !digits.empty() && digits.find_first_of(".eE") == std::string_view::npos;
}

bool Token::is(TokenKind wanted, std::string_view name) const {
  if (kind != wanted) return false;
  return contains(text, "\\") ? equals_ignoring_case(value(), name)
                              : equals_ignoring_case(written_value(), name);
}

Tokenizer::Tokenizer(std::string_view text)
    : text_(text), at_(text.size() - without_byte_order_mark(text).size()) {}

Token Tokenizer::next() {
  const std::size_t begin = at_;
  unclosed_ = false;
  const TokenKind kind = at_ < text_.size() ? scan() : end;
  return {kind, unclosed_, Span::between(begin, at_), text_.substr(begin, at_ - begin)};
}

Token Tokenizer::next_significant() {
  Token token = next();
  while (token.kind == whitespace || token.kind == comment) token = next();
  return token;
}

char Tokenizer::peek(std::size_t ahead) const {
  return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
}

bool Tokenizer::at_escape(std::size_t ahead) const {
  return peek(ahead) == '\\' && !is_newline(peek(ahead + 1));
}

bool Tokenizer::at_name(std::size_t ahead) const {
  if (peek(ahead) == '-') {
    ++ahead;
    if (peek(ahead) == '-') return true;
  }
  return is_name_start(peek(ahead)) || at_escape(ahead);
}

bool Tokenizer::take(std::string_view expected) {
  if (!text_.substr(at_).starts_with(expected)) return false;
  at_ += expected.size();
  return true;
}

void Tokenizer::skip_spaces() {
  while (is_space(peek())) ++at_;
}

void Tokenizer::skip_escape() {
  std::string_view rest = text_.substr(at_ + 1);
  take_escape(rest);
  at_ = text_.size() - rest.size();
}

void Tokenizer::skip_name() {
  for (;; skip_escape()) {
    while (is_name_part(peek())) ++at_;
    if (!at_escape()) return;
  }
}

TokenKind Tokenizer::scan() {
  const char c = peek();
  if (is_space(c)) {
    skip_spaces();
    return whitespace;
  }
  if (is_name_start(c)) return scan_ident_like();
  if (c == '"' || c == '\'') return scan_string();

  constexpr std::string_view punctuation = ":;,[](){}";  // In the order of TokenKind.
  const auto index = punctuation.find(c);
  if (index == std::string_view::npos) return scan_other();
  ++at_;
  return static_cast<TokenKind>(static_cast<std::size_t>(colon) + index);
}

TokenKind Tokenizer::scan_other() {
  if (const std::size_t size = number_size(text_.substr(at_))) return scan_numeric(size);
  if (take("/*")) return scan_comment();
  if (take("<!--")) return cdo;
  if (take("-->")) return cdc;
  if (at_name()) return scan_ident_like();
  const char c = text_[at_++];
  const bool named = c == '#' ? is_name_part(peek()) || at_escape() : c == '@' && at_name();
  if (!named) return delim;
  skip_name();
  return c == '#' ? hash : at_keyword;
}

TokenKind Tokenizer::scan_comment() {
  at_ = std::min(text_.find("*/", at_), text_.size());
  unclosed_ = !take("*/");
  return comment;
}

TokenKind Tokenizer::scan_string() {
  const char quote = text_[at_++];
  while (at_ < text_.size()) {
    if (is_newline(peek())) return bad_string;
    if (peek() == '\\') {
      skip_escape();
    } else if (text_[at_++] == quote) {
      return string;
    }
  }
  unclosed_ = true;
  return string;
}

TokenKind Tokenizer::scan_numeric(std::size_t size) {
  at_ += size;
  if (!at_name()) return take("%") ? percentage : number;
  skip_name();
  return dimension;
}

TokenKind Tokenizer::scan_ident_like() {
  const std::size_t begin = at_;
  skip_name();
  const Token name{ident, false, nowhere, text_.substr(begin, at_ - begin)};
  if (!take("(")) return ident;
  if (!name.is(ident, "url")) return function;
  std::size_t ahead = 0;
  while (is_space(peek(ahead))) ++ahead;
  return peek(ahead) == '"' || peek(ahead) == '\'' ? function : scan_url();
}

TokenKind Tokenizer::scan_url() {
  TokenKind kind = url;
  for (skip_spaces(); at_ < text_.size();) {
    if (at_escape()) {
      skip_escape();
      continue;
    }
    const char c = text_[at_++];
    if (c == ')') return kind;
    if (is_space(c)) {
      skip_spaces();
      if (at_ < text_.size() && peek() != ')') kind = bad_url;
    } else if (is_barred_from_url(c) || c == '\\') {
      kind = bad_url;
    }
  }
  unclosed_ = true;
  return kind;
}

}  // namespace octavo::css
