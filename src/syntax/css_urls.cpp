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

/// Follows the tokens, to tell which strings are the images of an image-set().
class ImageSets {
 public:
  /// Whether `token`, the next one, is such a string.
  bool take(const Token& token) {
    if (token.is(TokenKind::function, "image-set") ||
        token.is(TokenKind::function, "-webkit-image-set")) {
      depth_ = 1;
    } else if (token.kind == TokenKind::semicolon || token.kind == TokenKind::close_curly) {
      depth_ = 0;
    } else if (depth_ > 0) {
      if (token.kind == TokenKind::function || token.kind == TokenKind::open_paren) ++depth_;
      if (token.kind == TokenKind::close_paren) --depth_;
    }
    return depth_ == 1 && token.kind == TokenKind::string;
  }

 private:
  std::size_t depth_ = 0;  ///< Of parentheses, from those of image-set().
};

}  // namespace

std::vector<UrlUse> list_urls(std::string_view text) {
  std::vector<UrlUse> uses;
  Tokenizer tokenizer(text);
  Token previous;
  Token keyword;  // Of the at-rule whose prelude this is.
  ImageSets image_sets;
  bool in_font_face = false;
  for (Token token = tokenizer.next_significant(); token.kind != TokenKind::end;
       token = tokenizer.next_significant()) {
    if (token.kind == TokenKind::at_keyword) keyword = token;
    if (token.kind == TokenKind::open_curly || token.kind == TokenKind::close_curly)
      in_font_face = keyword.is(TokenKind::at_keyword, "font-face");
    if (token.kind == TokenKind::semicolon || token.kind == TokenKind::open_curly) keyword = {};
    const bool is_image = image_sets.take(token);
    const bool is_url =
        is_image || is_url_after(previous, token) ||
        (token.kind == TokenKind::string && previous.is(TokenKind::at_keyword, "import"));
    if (is_url && !keyword.is(TokenKind::at_keyword, "namespace")) {
      uses.push_back(url_use_of(token, keyword.is(TokenKind::at_keyword, "import")));
      uses.back().in_font_face = in_font_face;
      uses.back().is_image_set_string = is_image;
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
