#pragma once

#include <initializer_list>
#include <memory>
#include <string_view>

#include "check/catalogue/keys.hpp"
#include "check/findings.hpp"
#include "check/grammar/tables.hpp"
#include "xml/events.hpp"

namespace octavo::checker::grammar {

class Automaton;

/// A kind of document. Keep it in a function-local static: threads share it, and it learns its
/// tables bit by bit, as documents use them.
class Grammar {
 public:
  /// `root` is a content model, in the namespace of the first module. What a later module defines
  /// replaces what an earlier one does under the same name.
  Grammar(std::string_view root, std::initializer_list<Module> modules);
  ~Grammar();

  /// A handler that reports where one document departs from the grammar, as RSC-005. With `as`,
  /// every fault goes under that rule instead, with the usual one as its cause.
  [[nodiscard]] std::unique_ptr<xml::Handler> validator(
      const Findings& findings, const RuleWith<key::cause>* as = nullptr) const;

  [[nodiscard]] Automaton& automaton() const { return *automaton_; }

  /// Reads every row, and throws std::logic_error at the first mistake. For tests.
  void verify() const;

 private:
  std::unique_ptr<Automaton> automaton_;
};

}  // namespace octavo::checker::grammar
