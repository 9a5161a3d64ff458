#include "repair/links/css_statements.hpp"

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "repair/mending.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::repair {

std::vector<std::span<const css::Token>> CssStatement::list_from(std::size_t first) const {
  using enum css::TokenKind;
  std::vector<std::span<const css::Token>> parts;
  int depth = 0;
  for (std::size_t i = first; i <= tokens.size(); ++i) {
    const css::TokenKind kind = i < tokens.size() ? tokens[i].kind : comma;
    if (kind == function || kind == open_paren || kind == open_square) ++depth;
    if (kind == close_paren || kind == close_square) --depth;
    if (kind != comma || (depth > 0 && i < tokens.size())) continue;
    if (i > first) parts.push_back(tokens.subspan(first, i - first));
    first = i + 1;
  }
  return parts;
}

void for_each_statement(std::string_view text,
                        const std::function<void(const CssStatement&)>& visit) {
  using Kind = css::TokenKind;
  css::Tokenizer tokenizer(text);
  std::vector<css::Token> tokens;
  for (bool more = true; more;) {
    const css::Token token = tokenizer.next_significant();
    more = token.kind != Kind::end;
    if (!more || token.kind == Kind::semicolon || token.kind == Kind::open_curly ||
        token.kind == Kind::close_curly) {
      visit({tokens, token});
      tokens.clear();
    } else if (token.kind != Kind::cdo && token.kind != Kind::cdc) {
      tokens.push_back(token);
    }
  }
}

void set_style_text(Page& page, const xml::Element& style, const std::string& text) {
  if (text == style.text) return;
  // Some reading systems parse a page as HTML, where &gt; in a style element stays as it is.
  const bool is_plain = !contains(text, "<") && !contains(text, "&") && !contains(text, "]]>");
  if (contains(text, "]]>")) return page.splices().set_text(style, text);
  page.splices().replace(style.inner(),
                         is_plain ? text : fmt::format("/*<![CDATA[*/{}/*]]>*/", text));
}

}  // namespace octavo::repair
