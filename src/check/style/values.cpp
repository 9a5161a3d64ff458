#include "check/style/values.hpp"

#include <algorithm>
#include <cstddef>
#include <string>

#include "base/strings.hpp"

namespace octavo::checker {
namespace {

using css::Token;
using css::TokenKind;
using css::Tokens;

bool touches_next(Tokens tokens, std::size_t at) {
  return at + 1 < tokens.size() && tokens[at].span.end == tokens[at + 1].span.begin;
}

/// CSS Syntax 3 §7.1: each end of a range of characters has at most six digits.
bool starts_overlong_range(Tokens tokens, std::size_t at) {
  if (!is_one_of(tokens[at].text, {"u", "U"})) return false;
  constexpr std::size_t most_digits = 6;
  std::string range;
  for (; touches_next(tokens, at) && range.size() <= 3 * most_digits; ++at)
    range += tokens[at + 1].text;
  if (!range.starts_with('+')) return false;
  range.resize(std::min(range.find_first_not_of("0123456789abcdefABCDEF?-", 1), range.size()));
  return std::ranges::any_of(split(std::string_view(range).substr(1), '-'),
                             [](std::string_view end) { return end.size() > most_digits; });
}

/// Whether EPUBCheck has a token of its own here, which it does not allow among values.
bool is_no_value_to_epubcheck(Tokens tokens, std::size_t at) {
  const Token& token = tokens[at];
  if (token.kind == TokenKind::delim) {
    return contains("~|^$*", token.text) && touches_next(tokens, at) &&
           tokens[at + 1].is_delim('=');
  }
  return token.kind == TokenKind::at_keyword || token.kind == TokenKind::cdo ||
         token.kind == TokenKind::cdc || token.kind == TokenKind::semicolon ||
         token.kind == TokenKind::open_curly;
}

bool starts_importance(Tokens tokens, std::size_t at) {
  return tokens[at].is_delim('!') && at + 1 < tokens.size() &&
         tokens[at + 1].is(TokenKind::ident, "important");
}

/// Nothing but its parenthesis may follow the string of a url().
ValueVerdict judge_end_of_url(Tokens tokens, std::size_t at) {
  if (at < 2 || !tokens[at - 2].is(TokenKind::function, "url")) return {};
  if (tokens[at].kind != TokenKind::close_paren) return {&tokens[at]};
  if (is_blank(CssRefusal::text_between(tokens[at - 1], tokens[at]))) return {};
  return {nullptr, CssRefusal::between(tokens[at - 1], tokens[at])};
}

/// `is_sound` tells whether CSS allows a token that EPUBCheck does not, given the brackets open.
template <typename IsSound>
ValueVerdict judge_tokens(Tokens tokens, CssFeature feature, const IsSound& is_sound) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    if (const ValueVerdict url = judge_end_of_url(tokens, at); url.fault || url.refusal) return url;
    if (starts_overlong_range(tokens, at)) return {&token};
    if (is_no_value_to_epubcheck(tokens, at) || (depth > 0 && starts_importance(tokens, at))) {
      if (!is_sound(token, depth)) return {&token};
      return {nullptr, CssRefusal::at(token, feature)};
    }
    if (token.kind == TokenKind::function || token.kind == TokenKind::open_paren) ++depth;
    if (token.kind == TokenKind::close_paren && depth > 0) --depth;
  }
  return {};
}

}  // namespace

ValueVerdict judge_value(const css::Declaration& declaration) {
  const Tokens value = declaration.value;
  if (value.empty() && declaration.important)
    return {nullptr, CssRefusal{CssFeature::token_in_value, declaration.span, "!important"}};
  return judge_tokens(
      value, CssFeature::token_in_value, [&](const Token& token, std::size_t depth) {
        const auto is_conditional = [](const Token& each) {
          return each.is(TokenKind::function, "if");
        };
        return declaration.is_custom() || (token.kind == TokenKind::open_curly && depth > 0) ||
               (token.kind == TokenKind::semicolon && std::ranges::any_of(value, is_conditional));
      });
}

ValueVerdict judge_prelude(const css::AtRule& rule) {
  return judge_tokens(rule.prelude, CssFeature::token_in_prelude,
                      [](const Token& /*token*/, std::size_t depth) { return depth > 0; });
}

std::vector<const Token*> urls_followed_by_epubcheck(Tokens tokens) {
  std::vector<const Token*> urls;
  int depth = 0;
  for (const Token& token : tokens) {
    const bool is_bare = token.kind == TokenKind::url || token.kind == TokenKind::bad_url;
    const bool is_quoted = depth == 1 && token.kind == TokenKind::string &&
                           (&token - 1)->is(TokenKind::function, "url");
    if ((is_bare && depth == 0) || is_quoted) urls.push_back(&token);
    if (token.kind == TokenKind::function || token.kind == TokenKind::open_paren) ++depth;
    if (token.kind == TokenKind::close_paren && depth > 0) --depth;
  }
  return urls;
}

}  // namespace octavo::checker
