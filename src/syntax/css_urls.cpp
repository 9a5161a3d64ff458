#include "syntax/css_urls.hpp"

#include <cstddef>

#include <fmt/core.h>

#include "base/strings.hpp"

namespace octavo::css {
namespace {

bool is_url_after(const Token& previous, const Token& token) {
  return token.kind == TokenKind::url ||
         (token.kind == TokenKind::string && previous.is(TokenKind::function, "url"));
}

UrlUse url_use_of(const Token& token, bool is_import) {
  const std::string_view written = token.written_value();
  const auto begin =
      token.span.begin + static_cast<std::size_t>(written.data() - token.text.data());
  return {token.value(), Span::between(begin, begin + written.size()), is_import};
}

}  // namespace

std::vector<UrlUse> list_urls(std::string_view text) {
  std::vector<UrlUse> uses;
  Tokenizer tokenizer(text);
  Token previous;
  Token keyword;  // Of the at-rule whose prelude this is.
  for (Token token = tokenizer.next_significant(); token.kind != TokenKind::end;
       token = tokenizer.next_significant()) {
    if (token.kind == TokenKind::at_keyword) keyword = token;
    if (token.kind == TokenKind::semicolon || token.kind == TokenKind::open_curly) keyword = {};
    const bool is_url =
        is_url_after(previous, token) ||
        (token.kind == TokenKind::string && previous.is(TokenKind::at_keyword, "import"));
    if (is_url && !keyword.is(TokenKind::at_keyword, "namespace")) {
      uses.push_back(url_use_of(token, keyword.is(TokenKind::at_keyword, "import")));
    }
    previous = token;
  }
  return uses;
}

std::vector<UrlUse> list_urls(Tokens tokens) {
  std::vector<UrlUse> uses;
  Token previous;
  for (const Token& token : tokens) {
    if (is_url_after(previous, token)) uses.push_back(url_use_of(token, false));
    previous = token;
  }
  return uses;
}

std::string escape_url(std::string_view url) {
  std::string escaped;
  for (const char c : url) {
    if ((is_ascii(c) && c <= ' ') || contains("\"'()\\\x7F", {&c, 1})) {
      escaped += fmt::format("\\{:x} ", static_cast<int>(c));
    } else {
      escaped += c;
    }
  }
  return escaped;
}

}  // namespace octavo::css
