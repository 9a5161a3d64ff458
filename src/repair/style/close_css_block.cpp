#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/style.hpp"
#include "repair/style/css_text.hpp"
#include "syntax/css_components.hpp"
#include "xml/splice.hpp"

namespace octavo::repair {
namespace {

using namespace style;

using css::TokenKind;

/// Before the first of these that it took in, or else at its end.
void close_strings(CssText& css) {
  xml::Splices splices(css.text);
  for (const css::Token& token : css::tokenize(css.text)) {
    if (token.kind != TokenKind::bad_string) continue;
    const std::size_t length = std::min(token.text.find_first_of(";)}"), token.text.size());
    splices.insert(token.span.begin + length, std::string(1, token.text[0]));
    css.note("closed a string on its line", true);
  }
  css.text = splices.apply();
}

/// Where their declaration or selector ends.
void close_brackets(CssText& css) {
  xml::Splices splices(css.text);
  std::string closers;
  for (const css::Token& token : css::tokenize(css.text)) {
    if (token.kind == TokenKind::function || token.kind == TokenKind::open_paren) closers += ')';
    if (token.kind == TokenKind::open_square) closers += ']';
    if (closers.empty()) continue;
    if (is_one_of(token.text, {";", "{", "}"})) {
      splices.insert(token.span.begin, std::string(closers.rbegin(), closers.rend()));
      closers.clear();
      css.note("closed a bracket where its declaration ends", true);
    } else if (token.text.size() == 1 && token.text[0] == closers.back()) {
      closers.pop_back();
    }
  }
  css.text = splices.apply();
}

/// The first rule inside a block of declarations that runs to the end of the text, or null.
const Item* first_swallowed_rule(const std::vector<Item>& items) {
  if (items.empty()) return nullptr;
  const Item& last = items.back();
  const bool holds_rules =
      last.is_at_rule() && !last.prelude[0].is(TokenKind::at_keyword, "font-face");
  if (holds_rules) return first_swallowed_rule(last.children);
  const auto rule = std::ranges::find_if(last.children, &Item::has_block);
  return rule != last.children.end() ? &*rule : nullptr;
}

bool close_one_block(CssText& css) {
  const std::vector<css::Token> tokens = css::tokenize(css.text);
  const std::vector<Item> items = outline_of(tokens, css.form);
  const Item* rule = first_swallowed_rule(items);
  if (rule == nullptr) return false;
  // A last declaration without its semicolon has run into the selector.
  std::size_t at = rule->span.begin;
  const css::Tokens prelude = rule->prelude;
  if (prelude.size() > 3 && prelude[1].kind == TokenKind::colon) {
    const std::size_t line_end = css.text.find('\n', at);
    if (line_end < prelude.back().span.begin &&
        css.text[css.text.find_last_not_of(" \t\r", line_end - 1)] != ',')
      at = line_end + 1;
  }
  css.text.insert(at, "} ");
  css.note(R"(added the "}" that was missing, so that the rules after it apply)", true);
  return true;
}

void close_css_blocks(Mending& mending) {
  edit_css(mending, [](CssText& css) {
    const auto is_open = [&] { return open_end_of(css.text).swallows_rules; };
    if (is_open()) close_strings(css);
    if (is_open()) close_brackets(css);
    constexpr int most_blocks = 32;  // each costs a reading of the whole
    for (int count = 0; count < most_blocks && is_open() && close_one_block(css); ++count) {
    }
    remove_ignored(css);
  });
}

}  // namespace

extern constexpr Repair close_css_block{
    .name = "close-css-block",
    .safety = Safety::thorough,
    .stage = Stage::style,
    .summary =
        "Adds the brace, bracket or quote for lack of which the rest of a style sheet was lost, so "
        "that those rules apply.",
    .bad = "p { margin: 0; h1 { color: red }",
    .good = "p { margin: 0; } h1 { color: red }",
    .answers = {{rule::css_syntax, perhaps},
                {rule::css_selector, perhaps},
                {rule::css_token_misplaced, perhaps}},
    .apply = close_css_blocks};

}  // namespace octavo::repair
