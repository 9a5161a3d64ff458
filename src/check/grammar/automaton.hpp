#pragma once

#include <atomic>
#include <cstdint>
#include <deque>
#include <mutex>
#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "check/grammar/attributes.hpp"
#include "check/grammar/content_reader.hpp"
#include "check/grammar/library.hpp"
#include "check/grammar/patterns.hpp"

namespace octavo::checker::grammar {

/// A point in the content of an element.
struct State {
  /// Whether a symbol may come here: `early` if only after something that is still missing.
  enum class Fit : std::uint8_t { never, early, now };

  struct Edge {
    Fit fit = Fit::never;
    mutable std::atomic<const State*> target = nullptr;
  };

  Patterns::Id pattern = Patterns::impossible;
  bool may_end = false;
  bool ignores_text = false;  ///< Text is allowed, and leads back here.
  std::vector<Edge> edges;    ///< One for each definition, and the last for text.

  [[nodiscard]] const Edge& edge(Symbol symbol) const {
    return symbol == text_symbol ? edges.back() : edges[symbol];
  }
};

/// A row of a table, once it has been read.
struct Model {
  const AttributeSet* attributes = nullptr;
  const State* content = nullptr;
  ValueType text;
};

struct Definition {
  Symbol symbol = 0;
  TableName name;
  const Element* row = nullptr;
  const Module* module = nullptr;
  std::optional<Wildcard> wildcard;
  const Definition* namesake = nullptr;  ///< The next definition of the same element.
  mutable std::atomic<const Model*> model = nullptr;
};

/// The automaton of a grammar, built as far as documents have walked it: building all of it would
/// take longer than checking a book.
///
/// Threads share it. Only two things that they can reach ever change, Edge::target and
/// Definition::model, and each goes from null to its one value. A thread that finds null takes the
/// mutex, builds the whole State or Model, and publishes the pointer with a release store; the
/// acquire load on the way in is then all that a reader needs. Nothing is moved or freed while the
/// automaton lives (hence the deques and the node-based map), so faults may point into it too.
class Automaton {
 public:
  Automaton(std::string_view root, std::span<const Module> modules);

  [[nodiscard]] const State& start() const { return *start_; }
  [[nodiscard]] const std::deque<Definition>& definitions() const { return definitions_; }
  [[nodiscard]] std::span<const Definition* const> wildcards() const { return wildcards_; }
  /// The first of the element's definitions, or null.
  [[nodiscard]] const Definition* definition_of(const xml::Name& name) const {
    return by_name_.find({name.ns, name.local});
  }

  const Model& model_of(const Definition& definition) {
    const Model* known = definition.model.load(std::memory_order_acquire);
    return known != nullptr ? *known : read_model(definition);
  }

  /// `symbol` has to fit, now or early.
  const State& after(const State& state, Symbol symbol) {
    const State* known = state.edge(symbol).target.load(std::memory_order_acquire);
    return known != nullptr ? *known : add_edge(state, symbol);
  }

  /// The state that allows whatever one of the two does.
  const State& merged(const State& one, const State& other);
  /// What has to come before the content can end, or one of which has to.
  std::vector<Symbol> wanted(const State& state);

 private:
  void define(std::string_view label, const Element& row, const Module& module);
  [[nodiscard]] Symbol symbol_of(TableName label) const;
  const Model& read_model(const Definition& definition);
  const State& add_edge(const State& state, Symbol symbol);
  const State& state_of(Patterns::Id pattern);

  std::vector<Module> modules_;
  Library library_;
  std::deque<Definition> definitions_;
  NameTable<Definition*> by_label_;
  NameTable<const Definition*> by_name_;
  std::vector<const Definition*> wildcards_;
  const State* start_ = nullptr;

  std::mutex mutex_;  // for all that follows
  Patterns patterns_;
  ContentReader content_reader_;
  AttributeReader attribute_reader_;
  std::deque<Model> models_;
  std::unordered_map<Patterns::Id, State> states_;
};

}  // namespace octavo::checker::grammar
