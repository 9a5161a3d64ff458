#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "check/findings.hpp"
#include "check/grammar/automaton.hpp"
#include "xml/events.hpp"

namespace octavo::checker::grammar {

/// Puts the faults that a Validator finds into words.
class Complaints {
 public:
  /// See Grammar::validator for `as`.
  Complaints(Automaton& automaton, Findings findings, const Rule* as)
      : automaton_(automaton), findings_(std::move(findings)), as_(as) {}

  /// `parent` is null for the root.
  void misplaced_element(const xml::Tag& tag, const Definition* parent, const State& state) const;
  void early_element(const xml::Tag& tag, const State& state) const;
  void incomplete_element(const xml::Name& name, Span span, const State& state) const;
  void stray_text(std::string_view text, Span span, const Definition* parent,
                  const State& state) const;
  void bad_text(const xml::Name& name, Span span, std::string_view text,
                const ValueType& type) const;

  void unknown_attribute(const xml::Tag& tag, const xml::Attribute& attribute,
                         const AttributeSet& allowed) const;
  void missing_attributes(const xml::Tag& tag, const AttributeSet& attributes) const;
  void bad_value(const xml::Tag& tag, const xml::Attribute& attribute, const ValueType& type) const;

 private:
  template <typename... Details>
  void report(RuleWithDetails<sizeof...(Details)> rule, Span span, const Details&... details) const;

  [[nodiscard]] std::vector<Symbol> allowed_in(const State& state) const;
  [[nodiscard]] std::string listed(const std::vector<Symbol>& symbols, xml::Ns context) const;
  [[nodiscard]] std::string expectation(const State& state, xml::Ns context) const;
  [[nodiscard]] std::string guess(const xml::Name& name, const State& state) const;

  Automaton& automaton_;
  Findings findings_;
  const Rule* as_;
};

}  // namespace octavo::checker::grammar
