#pragma once

#include <string_view>
#include <utility>

#include "check/catalogue/keys.hpp"
#include "check/findings.hpp"
#include "check/grammar/automaton.hpp"
#include "xml/events.hpp"

namespace octavo::checker::grammar {

/// Reports what a Validator finds as faults, with what the grammar expected.
class Complaints {
 public:
  /// See Grammar::validator for `as`.
  Complaints(Automaton& automaton, Findings findings, const RuleWith<key::cause>* as)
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
                         const Definition& definition) const;
  void missing_attributes(const xml::Tag& tag, const Definition& definition) const;
  void bad_value(const xml::Tag& tag, const xml::Attribute& attribute, const Definition& definition,
                 const ValueType& type) const;

 private:
  template <typename Entry, typename... Values>
  void report(const Entry& rule, Span span, const Values&... values) const {
    report_on(nullptr, rule, span, values...);
  }
  template <typename Entry, typename... Values>
  void report_on(const Definition* definition, const Entry& rule, Span span,
                 const Values&... values) const;

  Automaton& automaton_;
  Findings findings_;
  const RuleWith<key::cause>* as_;
};

}  // namespace octavo::checker::grammar
