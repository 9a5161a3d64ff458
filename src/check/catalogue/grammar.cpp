// How the details of a grammar's faults read.
#include "check/catalogue/grammar.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/strings.hpp"

namespace octavo::checker::grammar {
namespace {

// Tables list the commonest elements first, so the start of a long list is the useful part.
std::string listed(const std::vector<Symbol>& symbols, const Expected& at) {
  constexpr std::size_t longest = 7;
  const auto spelled = [&](Symbol symbol) -> std::string {
    if (symbol == text_symbol) return "text";
    const Definition& definition = at.automaton->definitions()[symbol];
    if (definition.wildcard) return "an element of another vocabulary";
    return fmt::format("<{}>", definition.name.spelled(at.context));
  };
  std::vector<std::string> names;
  for (const Symbol symbol : symbols) {
    if (names.size() == longest) return join(names, ", ") + " or the like";
    std::string name = spelled(symbol);
    if (std::ranges::find(names, name) == names.end()) names.push_back(std::move(name));
  }
  return either(std::move(names));
}

}  // namespace

std::string words_for(Parent parent) {
  if (parent.definition == nullptr) return "as the root element";
  return parent.name().empty() ? "here" : fmt::format("here in <{}>", parent.name());
}

std::string words_for(const Expected& expected) {
  const std::vector<Symbol> symbols = expected.symbols();
  return symbols.empty() ? "expected the end tag" : "expected " + listed(symbols, expected);
}

std::string words_for(const Needed& needed) { return listed(needed.symbols(), needed.at); }

std::string words_for(const Alternative& alternative) {
  const std::optional<TableName> meant = alternative.meant();
  if (!meant) return words_for(alternative.expected);
  if (meant->local != alternative.written) return fmt::format("did you mean <{}>?", meant->local);
  return fmt::format("it belongs in the namespace \"{}\"", xml::uri_of(meant->ns));
}

std::string words_for(const MeantAttribute& meant) {
  return meant.name ? fmt::format("; did you mean {}?", meant.name->spelled(xml::Ns::none)) : "";
}

std::string ValueType::description() const {
  std::vector<std::string> described;
  described.reserve(choices_.size());
  for (const Choice& choice : choices_) described.push_back(choice.description());
  return either(std::move(described));
}

std::string ValueType::Choice::description() const {
  if (kind == Kind::datatype) return std::string(datatype->description);
  if (!item.empty()) return "a list of words, each " + item.front().description();
  return text.empty() ? "nothing" : fmt::format("\"{}\"", text);
}

std::string words_for(const ValueType& type) { return type.description(); }

}  // namespace octavo::checker::grammar
