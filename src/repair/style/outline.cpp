#include "repair/style/outline.hpp"

#include <algorithm>
#include <cstddef>
#include <ranges>

#include "base/strings.hpp"

namespace octavo::repair::style {
namespace {

using css::Token;
using css::TokenKind;
using css::Tokens;

/// The character that closes what the token opens, if it opens anything.
char closer_for(const Token& token) {
  if (token.kind == TokenKind::open_paren || token.kind == TokenKind::function) return ')';
  if (token.kind == TokenKind::open_square) return ']';
  return token.kind == TokenKind::open_curly ? '}' : '\0';
}

bool closes(const Token& token, char closer) {
  return token.text.size() == 1 && token.text[0] == closer;
}

class Outliner {
 public:
  explicit Outliner(Tokens tokens) : tokens_(tokens) {}

  std::vector<Item> items(bool in_block, int depth) {
    std::vector<Item> found;
    while (at_ < tokens_.size() && (depth == 0 || !closes(tokens_[at_], '}'))) {
      const TokenKind kind = tokens_[at_].kind;
      if (!in_block && (kind == TokenKind::cdo || kind == TokenKind::cdc)) {
        ++at_;
      } else {
        found.push_back(item(in_block, depth));
      }
    }
    return found;
  }

 private:
  Item item(bool in_block, int depth) {
    constexpr int deepest = 100;
    const std::size_t begin = at_;
    const bool ends_at_semicolon = in_block || tokens_[at_].kind == TokenKind::at_keyword;
    const bool is_custom = in_block && tokens_[at_].text.starts_with("--");
    const auto ends_prelude = [&](const Token& token) {
      return (token.kind == TokenKind::semicolon && ends_at_semicolon) ||
             (token.kind == TokenKind::close_curly && depth > 0) ||
             (token.kind == TokenKind::open_curly && !is_custom && depth < deepest);
    };
    while (at_ < tokens_.size() && !ends_prelude(tokens_[at_])) skip_component();
    Item found{.prelude = tokens_.subspan(begin, at_ - begin)};
    if (at_ < tokens_.size() && tokens_[at_].kind != TokenKind::close_curly) {
      found.has_block = tokens_[at_++].kind == TokenKind::open_curly;
      if (found.has_block) found.children = items(true, depth + 1);
      if (found.has_block && at_ < tokens_.size()) ++at_;
    }
    found.span = {tokens_[begin].span.begin, tokens_[at_ - 1].span.end};
    return found;
  }

  void skip_component() {
    std::string closers;
    do {
      const Token& token = tokens_[at_++];
      if (!closers.empty() && closes(token, closers.back())) closers.pop_back();
      if (const char closer = closer_for(token)) closers += closer;
    } while (!closers.empty() && at_ < tokens_.size());
  }

  Tokens tokens_;
  std::size_t at_ = 0;
};

/// Of a comment, a string or a URL that the end of the text cuts short.
std::string closer_of_unclosed(const Token& token) {
  if (token.kind == TokenKind::comment) return " */";
  return {token.kind == TokenKind::string ? token.text[0] : ')'};
}

}  // namespace

std::vector<Item> outline_of(Tokens tokens, CssForm form) {
  return Outliner(tokens).items(form == CssForm::attribute, 0);
}

const Item* item_at(const std::vector<Item>& items, std::uint32_t offset) {
  const auto found = std::ranges::partition_point(
      items, [&](const Item& item) { return item.span.end <= offset; });
  if (found == items.end() || found->span.begin > offset) return nullptr;
  const Item* inner = item_at(found->children, offset);
  return inner != nullptr ? inner : &*found;
}

OpenEnd open_end_of(std::string_view css) {
  struct Open {
    char closer;
    bool holds_rules;
    std::size_t braces_before;
  };
  OpenEnd end;
  std::vector<Open> open;
  std::size_t braces = 0;
  bool in_group_rule = false;
  css::Tokenizer tokenizer(css);
  for (Token token; (token = tokenizer.next()).kind != TokenKind::end;) {
    if (token.kind == TokenKind::at_keyword)
      in_group_rule = !token.is(token.kind, "font-face") && !token.is(token.kind, "page");
    if (token.kind == TokenKind::open_curly) ++braces;
    if (!open.empty() && closes(token, open.back().closer)) open.pop_back();
    if (const char closer = closer_for(token))
      open.push_back({closer, closer == '}' && in_group_rule, braces});
    if (token.kind == TokenKind::open_curly || token.kind == TokenKind::semicolon)
      in_group_rule = false;
    if (token.unclosed) end.closers = closer_of_unclosed(token);
  }
  for (const Open& each : open | std::views::reverse) {
    end.closers += each.closer;
    end.swallows_rules = end.swallows_rules || (!each.holds_rules && each.braces_before < braces);
  }
  return end;
}

std::string commented_out(std::string_view css) {
  return "/* " + replace_all(css, "*/", "* /") + " */";
}

}  // namespace octavo::repair::style
