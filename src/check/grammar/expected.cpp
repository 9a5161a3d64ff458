#include "check/grammar/expected.hpp"

#include <algorithm>

#include "base/spelling.hpp"

namespace octavo::checker::grammar {

std::string_view Parent::name() const {
  return definition == nullptr || definition->wildcard ? "" : definition->name.local;
}

std::vector<Symbol> Expected::symbols() const {
  std::vector<Symbol> symbols;
  if (state->edge(text_symbol).fit == State::Fit::now) symbols.push_back(text_symbol);
  for (Symbol symbol = 0; symbol + 1 < state->edges.size(); ++symbol) {
    if (state->edges[symbol].fit == State::Fit::now) symbols.push_back(symbol);
  }
  return symbols;
}

std::vector<Symbol> Needed::symbols() const {
  return at.state->may_end ? at.symbols() : at.automaton->wanted(*at.state);
}

bool Needed::includes(std::string_view local_name) const {
  return std::ranges::any_of(symbols(), [&](Symbol symbol) {
    return symbol != text_symbol && at.automaton->definitions()[symbol].name.local == local_name;
  });
}

std::optional<TableName> Alternative::meant() const {
  std::vector<std::string_view> names;
  for (const Symbol symbol : expected.symbols()) {
    if (symbol == text_symbol) continue;
    const Definition& definition = expected.automaton->definitions()[symbol];
    if (definition.wildcard) continue;
    if (definition.name.local == written) return definition.name;
    names.push_back(definition.name.local);
  }
  const auto near = probably_meant(written, names);
  return near ? std::optional(TableName{expected.context, *near}) : std::nullopt;
}

}  // namespace octavo::checker::grammar
