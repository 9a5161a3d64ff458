#include "check/grammar/complaints.hpp"

#include <algorithm>
#include <cstddef>

#include <fmt/core.h>

#include "base/spelling.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/grammar.hpp"

namespace octavo::checker::grammar {
namespace {

std::string place_in(const Definition* parent) {
  if (parent == nullptr) return "as the root element";
  return parent->wildcard ? "here" : fmt::format("here in <{}>", parent->name.local);
}

std::string shortened(std::string_view text) {
  constexpr std::size_t longest = 60;
  return text.size() <= longest ? std::string(text) : fmt::format("{}…", clip(text, longest));
}

}  // namespace

template <typename... Details>
void Complaints::report(RuleWithDetails<sizeof...(Details)> rule, Span span,
                        const Details&... details) const {
  if (as_ == nullptr) return findings_.add(rule, span, details...);
  findings_.add(as_, span, fmt::vformat(rule.rule->message, fmt::make_format_args(details...)));
}

std::vector<Symbol> Complaints::allowed_in(const State& state) const {
  std::vector<Symbol> symbols;
  if (state.edge(text_symbol).fit == State::Fit::now) symbols.push_back(text_symbol);
  for (Symbol symbol = 0; symbol + 1 < state.edges.size(); ++symbol) {
    if (state.edges[symbol].fit == State::Fit::now) symbols.push_back(symbol);
  }
  return symbols;
}

// Tables list the commonest elements first, so the start of a long list is the useful part.
std::string Complaints::listed(const std::vector<Symbol>& symbols, xml::Ns context) const {
  constexpr std::size_t longest = 7;
  const auto spelled = [&](Symbol symbol) -> std::string {
    if (symbol == text_symbol) return "text";
    const Definition& definition = automaton_.definitions()[symbol];
    if (definition.wildcard) return "an element of another vocabulary";
    return fmt::format("<{}>", definition.name.spelled(context));
  };
  std::vector<std::string> names;
  for (const Symbol symbol : symbols) {
    if (names.size() == longest) return join(names, ", ") + " or the like";
    std::string name = spelled(symbol);
    if (std::ranges::find(names, name) == names.end()) names.push_back(std::move(name));
  }
  return either(std::move(names));
}

std::string Complaints::expectation(const State& state, xml::Ns context) const {
  const auto symbols = allowed_in(state);
  return symbols.empty() ? "expected the end tag" : "expected " + listed(symbols, context);
}

std::string Complaints::guess(const xml::Name& name, const State& state) const {
  std::vector<std::string_view> names;
  for (const Symbol symbol : allowed_in(state)) {
    if (symbol == text_symbol) continue;
    const Definition& definition = automaton_.definitions()[symbol];
    if (definition.wildcard) continue;
    if (definition.name.local == name.local) {
      return fmt::format("it belongs in the namespace \"{}\"", xml::uri_of(definition.name.ns));
    }
    names.push_back(definition.name.local);
  }
  const auto meant = probably_meant(name.local, names);
  return meant ? fmt::format("did you mean <{}>?", *meant) : expectation(state, name.ns);
}

void Complaints::misplaced_element(const xml::Tag& tag, const Definition* parent,
                                   const State& state) const {
  if (automaton_.definition_of(tag.name) == nullptr) {
    report(rule::element_unknown, tag.span, tag.name.qualified, guess(tag.name, state));
  } else {
    report(rule::element_misplaced, tag.span, tag.name.qualified, place_in(parent),
           expectation(state, tag.name.ns));
  }
}

void Complaints::early_element(const xml::Tag& tag, const State& state) const {
  const auto wanted = state.may_end ? allowed_in(state) : automaton_.wanted(state);
  report(rule::element_too_early, tag.span, tag.name.qualified, listed(wanted, tag.name.ns));
}

void Complaints::incomplete_element(const xml::Name& name, Span span, const State& state) const {
  report(rule::element_incomplete, span, name.qualified, listed(automaton_.wanted(state), name.ns));
}

void Complaints::stray_text(std::string_view text, Span span, const Definition* parent,
                            const State& state) const {
  report(rule::text_misplaced, span, shortened(text), place_in(parent),
         expectation(state, parent->name.ns));
}

void Complaints::bad_text(const xml::Name& name, Span span, std::string_view text,
                          const ValueType& type) const {
  report(rule::element_text_invalid, span, name.qualified, shortened(trim(text)),
         type.description());
}

void Complaints::unknown_attribute(const xml::Tag& tag, const xml::Attribute& attribute,
                                   const AttributeSet& allowed) const {
  std::vector<std::string_view> names;
  std::string hint;
  for (const AttributeRule* rule : allowed.named()) {
    if (rule->name.ns == attribute.name.ns) {
      names.push_back(rule->name.local);
    } else if (rule->name.local == attribute.name.local) {
      hint = fmt::format("; did you mean {}?", rule->name.spelled(xml::Ns::none));
    }
  }
  if (const auto meant = probably_meant(attribute.name.local, names); meant && hint.empty()) {
    hint = fmt::format("; did you mean {}?",
                       TableName{attribute.name.ns, *meant}.spelled(xml::Ns::none));
  }
  report(rule::attribute_not_allowed, tag.span, attribute.name.qualified, tag.name.qualified, hint);
}

void Complaints::missing_attributes(const xml::Tag& tag, const AttributeSet& attributes) const {
  for (const AttributeRule* rule : attributes.required()) {
    if (tag.attribute(rule->name.ns, rule->name.local)) continue;
    report(rule::attribute_missing, tag.span, tag.name.qualified,
           rule->name.spelled(xml::Ns::none));
  }
}

void Complaints::bad_value(const xml::Tag& tag, const xml::Attribute& attribute,
                           const ValueType& type) const {
  report(rule::attribute_value_invalid, tag.span, attribute.name.qualified,
         shortened(attribute.value), tag.name.qualified, type.description());
}

}  // namespace octavo::checker::grammar
