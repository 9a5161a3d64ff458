#include "repair/links/id_selectors.hpp"

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/fail.hpp"
#include "base/string_map.hpp"
#include "repair/links/css_statements.hpp"
#include "syntax/css_parser.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::repair {
namespace {

using SelectorVisitor = std::function<void(Span selector, const css::Token& id)>;

/// A copy would change what :not(#a) means, so ids in brackets are passed over.
void visit_ids_of(std::span<const css::Token> selector, const SelectorVisitor& visit) {
  int depth = 0;
  for (const css::Token& token : selector) {
    if (token.kind == css::TokenKind::function) ++depth;
    if (token.kind == css::TokenKind::close_paren) --depth;
    // #1a is no selector, and has no effect to keep.
    if (token.kind == css::TokenKind::hash && depth == 0 && !is_digit(token.text[1]))
      visit(css::span_of(selector), token);
  }
}

void for_each_selected_id(std::string_view sheet, const SelectorVisitor& visit) {
  for_each_statement(sheet, [&](const CssStatement& statement) {
    if (statement.end.kind != css::TokenKind::open_curly || statement.tokens.empty() ||
        statement.tokens[0].kind == css::TokenKind::at_keyword)
      return;
    for (const auto selector : statement.list_from(0)) visit_ids_of(selector, visit);
  });
}

std::string as_css_name(std::string_view id) {
  std::string name;
  for (const char c : id) {
    const bool is_plain =
        is_alpha(c) || c == '_' || !is_ascii(c) || (!name.empty() && (is_digit(c) || c == '-'));
    name += is_plain ? std::string(1, c) : fmt::format("\\{:x} ", static_cast<int>(c));
  }
  return name;
}

}  // namespace

void add_selected_ids(std::string_view sheet, StringSet& ids) {
  for_each_selected_id(sheet,
                       [&](Span /*selector*/, const css::Token& id) { ids.insert(id.value()); });
}

std::string with_id_aliases(std::string_view sheet, const IdAliases& aliases) {
  // Many selectors times many aliases could be any size.
  constexpr std::size_t most_growth = std::size_t{1} << 22U;
  std::size_t growth = 0;
  xml::Splices splices(sheet);
  for_each_selected_id(sheet, [&](Span selector, const css::Token& id) {
    const auto* others = lookup(aliases, id.value());
    if (others == nullptr) return;
    for (const std::string& other : *others) {
      growth += selector.size() + other.size();
      if (growth > most_growth)
        fail(ErrorCode::damaged, "too many selectors name the id {}", id.value());
      splices.insert(selector.end,
                     fmt::format(", {}#{}{}", Span{selector.begin, id.span.begin}.in(sheet),
                                 as_css_name(other), Span{id.span.end, selector.end}.in(sheet)));
    }
  });
  return splices.apply();
}

}  // namespace octavo::repair
