#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "check/grammar/automaton.hpp"
#include "xml/events.hpp"

namespace octavo::checker::grammar {

/// How badly a tag suits a definition; 0 if it has no fault.
std::size_t misfit(const AttributeSet& attributes, const xml::Tag& tag);

/// The definitions that an element may be held to at some point, and the choice among them.
class Candidates {
 public:
  explicit Candidates(Automaton& automaton) : automaton_(automaton) {}

  /// Finds those that fit so in `state`, or without a state all of them. Wildcards count only when
  /// no definition has the name. False if there is none.
  bool gather(const xml::Name& name, const State* state, State::Fit fit);

  [[nodiscard]] std::span<const Definition* const> all() const { return found_; }
  /// The one that the attributes suit best. There has to be one.
  [[nodiscard]] const Definition& best(const xml::Tag& tag) const;

 private:
  Automaton& automaton_;
  std::vector<const Definition*> found_;
};

}  // namespace octavo::checker::grammar
