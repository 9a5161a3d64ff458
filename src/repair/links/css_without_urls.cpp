#include "repair/links/css_without_urls.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "repair/links/css_statements.hpp"
#include "syntax/css_parser.hpp"
#include "syntax/css_tokens.hpp"
#include "syntax/css_urls.hpp"

namespace octavo::repair {
namespace {

using CssTokens = std::span<const css::Token>;

class UrlRemover {
 public:
  UrlRemover(std::string_view text, const StringSet& urls) : splices_(text) {
    for (const css::UrlUse& use : css::list_urls(text)) {
      if (urls.contains(use.url)) dead_.insert(use.span.begin);
    }
    for_each_statement(text, [this](const CssStatement& statement) { take(statement); });
  }

  [[nodiscard]] std::string result() const { return splices_.apply(); }

 private:
  struct FontFace {
    std::uint32_t begin = 0;
    bool lost_a_source = false;
    bool has_a_source = false;
  };

  [[nodiscard]] bool is_dead(const css::Token& token) const {
    const auto next = dead_.lower_bound(token.span.begin);
    return next != dead_.end() && *next < token.span.end;
  }

  [[nodiscard]] bool has_dead(CssTokens tokens) const {
    return std::ranges::any_of(tokens, [this](const css::Token& token) { return is_dead(token); });
  }

  void erase(const CssStatement& statement) {
    const bool has_semicolon = statement.end.kind == css::TokenKind::semicolon;
    splices_.erase({statement.tokens.front().span.begin,
                    (has_semicolon ? statement.end : statement.tokens.back()).span.end});
  }

  void take(const CssStatement& statement) {
    const CssTokens tokens = statement.tokens;
    if (!tokens.empty() && tokens[0].is(css::TokenKind::at_keyword, "font-face")) {
      font_ = FontFace{tokens[0].span.begin};
    } else if (font_ && tokens.size() > 2 && tokens[0].is(css::TokenKind::ident, "src")) {
      take_sources(statement, *font_);
    } else if (has_dead(tokens)) {
      tokens[0].kind == css::TokenKind::at_keyword ? erase(statement) : take_values(statement);
    }
    if (!font_ || statement.end.kind != css::TokenKind::close_curly) return;
    if (font_->lost_a_source && !font_->has_a_source)
      splices_.erase({font_->begin, statement.end.span.end});
    font_.reset();
  }

  void take_sources(const CssStatement& statement, FontFace& font) {
    std::vector<std::string_view> kept;
    for (const CssTokens source : statement.list_from(2)) {
      if (!has_dead(source)) kept.push_back(css::span_of(source).in(splices_.text()));
    }
    font.has_a_source |= !kept.empty();
    if (!has_dead(statement.tokens)) return;
    font.lost_a_source = true;
    kept.empty() ? erase(statement)
                 : splices_.replace(css::span_of(statement.tokens.subspan(2)), join(kept, ", "));
  }

  void take_values(const CssStatement& statement) {
    const CssTokens tokens = statement.tokens;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      if (!is_dead(tokens[i])) continue;
      const bool is_quoted =
          i > 0 && i + 1 < tokens.size() && tokens[i - 1].is(css::TokenKind::function, "url");
      if (!is_quoted && tokens[i].kind != css::TokenKind::url) return erase(statement);
      splices_.replace(css::span_of(is_quoted ? tokens.subspan(i - 1, 3) : tokens.subspan(i, 1)),
                       "none");
    }
  }

  xml::Splices splices_;
  std::set<std::uint32_t> dead_;
  std::optional<FontFace> font_;
};

}  // namespace

std::string without_css_urls(std::string_view text, const StringSet& urls) {
  return UrlRemover(text, urls).result();
}

}  // namespace octavo::repair
