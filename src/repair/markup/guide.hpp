#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "check/grammar/candidates.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/tree.hpp"

namespace octavo::repair::markup {

using grammar::Definition;
using grammar::State;

/// Reads a grammar the other way round: what could stand here, and what is still missing?
class Guide {
 public:
  explicit Guide(grammar::Automaton& automaton) : automaton_(automaton), candidates_(automaton) {}

  /// The definition that the checker would hold the element to, or null.
  const Definition* fitting(const State& state, const xml::Tag& tag,
                            State::Fit fit = State::Fit::now);
  /// For a text too.
  bool fits(const State& state, const Node& node, State::Fit fit = State::Fit::now);
  bool fits(const State& state, grammar::TableName name);
  [[nodiscard]] bool knows(const xml::Name& name) const {
    return automaton_.definition_of(name) != nullptr;
  }
  const State& content_of(const Definition& definition) {
    return *automaton_.model_of(definition).content;
  }
  const State& after(const State& state, const Definition& definition) {
    return automaton_.after(state, definition.symbol);
  }
  /// Whether all the children fit as they are, and are all that is needed.
  bool has_fitting_children(const Node& node, const Definition& definition);
  /// Whether it has each required attribute that cannot be supplied, and text of the right kind.
  bool can_be_valid(const Node& node, const Definition& definition);
  /// Whether nothing else can take the definition's place.
  bool is_needed(const State& state, const Definition& definition);

  /// The outermost of the fewest elements without a meaning of their own, in which an element of
  /// that name (a text, if it is empty) could stand here. `parent` is the namespace around.
  const Definition* wrapper_for(const State& state, grammar::TableName name, xml::Ns parent);
  /// An element that is missing here and may be empty, or null.
  const Definition* filler(const State& state, int depth = 0);
  /// Those after which the content can end.
  std::optional<std::vector<const Definition*>> fillers(const State& state, int depth = 0);

  /// Whether there is something inside that only an element for blocks can hold, and that would
  /// lose its meaning as a span.
  bool holds_blocks(const Node& node);

 private:
  const Definition* wrapper_within(const State& state, grammar::TableName name, xml::Ns parent,
                                   int depth);
  bool needs_room_for_blocks(const Node& node);
  const State* html_content(std::string_view element);

  grammar::Automaton& automaton_;
  grammar::Candidates candidates_;
  std::map<std::tuple<const State*, xml::Ns, std::string_view, xml::Ns>, const Definition*>
      wrappers_;
  std::unordered_map<const Node*, bool> holders_;
};

inline bool takes_text(const State& state) {
  return state.edge(grammar::text_symbol).fit == State::Fit::now;
}

/// Whether it is an element for text that only sets a look, so that a div can do its job.
bool can_become_div(const Node& node);

}  // namespace octavo::repair::markup
