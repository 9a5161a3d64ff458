#include "syntax/css_components.hpp"

#include "base/strings.hpp"

namespace octavo::css {
namespace {

int change_of_depth(TokenKind kind) {
  switch (kind) {
    case TokenKind::function:
    case TokenKind::open_paren:
    case TokenKind::open_square:
    case TokenKind::open_curly:
      return 1;
    case TokenKind::close_paren:
    case TokenKind::close_square:
    case TokenKind::close_curly:
      return -1;
    default:
      return 0;
  }
}

}  // namespace

std::vector<Token> tokenize(std::string_view text) {
  std::vector<Token> tokens;
  Tokenizer tokenizer(text);
  for (Token token = tokenizer.next_significant(); token.kind != TokenKind::end;
       token = tokenizer.next_significant()) {
    tokens.push_back(token);
  }
  return tokens;
}

Tokens take_component(Tokens& tokens) {
  std::size_t size = 1;
  for (int depth = change_of_depth(tokens[0].kind); depth > 0 && size < tokens.size(); ++size) {
    depth += change_of_depth(tokens[size].kind);
  }
  const Tokens component = tokens.first(size);
  tokens = tokens.subspan(size);
  return component;
}

std::vector<Tokens> components_of(Tokens tokens) {
  std::vector<Tokens> components;
  while (!tokens.empty()) components.push_back(take_component(tokens));
  return components;
}

std::vector<Tokens> split_at_commas(Tokens tokens) {
  std::vector<Tokens> parts;
  for (Tokens rest = tokens; !rest.empty();) {
    if (take_component(rest)[0].kind != TokenKind::comma) continue;
    parts.push_back(tokens.first(tokens.size() - rest.size() - 1));
    tokens = rest;
  }
  parts.push_back(tokens);
  return parts;
}

Tokens inside_of(Tokens component) {
  if (component.size() < 2) return {};
  const bool closed = change_of_depth(component.back().kind) < 0;
  return component.subspan(1, component.size() - (closed ? 2 : 1));
}

std::string_view text_of(Tokens tokens) {
  if (tokens.empty()) return "";
  const char* const start = tokens[0].text.data();
  return {start, span_of(tokens).size()};
}

std::string keyword_of(Tokens tokens) {
  const bool is_word = tokens.size() == 1 && tokens[0].kind == TokenKind::ident;
  return is_word ? to_lower(tokens[0].value()) : std::string();
}

}  // namespace octavo::css
