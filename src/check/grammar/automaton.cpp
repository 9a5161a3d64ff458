#include "check/grammar/automaton.hpp"

#include <algorithm>
#include <cstddef>
#include <ranges>

#include "base/strings.hpp"

namespace octavo::checker::grammar {
namespace {

using Skipping = Patterns::Skipping;

std::size_t count_labels(std::span<const Module> modules) {
  std::size_t count = 0;
  for (const Module& module : modules) {
    for (const Element& row : module.elements) {
      count += 1 + static_cast<std::size_t>(std::ranges::count(row.names, ' '));
    }
  }
  return count;
}

}  // namespace

Automaton::Automaton(std::string_view root, std::span<const Module> modules)
    : modules_(modules.begin(), modules.end()),
      library_(modules_),
      by_label_(count_labels(modules)),
      by_name_(count_labels(modules)),
      content_reader_(library_, patterns_, [this](TableName label) { return symbol_of(label); }),
      attribute_reader_(library_) {
  for (const Module& module : modules_) {
    for (const Element& row : module.elements) {
      for (const std::string_view label : words(row.names)) define(label, row, module);
    }
  }
  for (Definition& definition : definitions_ | std::views::reverse) {
    if (definition.row->wildcard.empty()) {
      definition.namesake = by_name_[definition.name];
      by_name_[definition.name] = &definition;
    } else {
      definition.wildcard.emplace(definition.row->wildcard, definition.name.ns);
      wildcards_.insert(wildcards_.begin(), &definition);
    }
  }
  start_ = &state_of(content_reader_.read(root, modules_.front().ns));
}

void Automaton::define(std::string_view label, const Element& row, const Module& module) {
  const auto name = TableName::parse(label, module.ns);
  Definition*& definition = by_label_[name];
  if (definition == nullptr) {
    definition = &definitions_.emplace_back();
    definition->symbol = static_cast<Symbol>(definitions_.size() - 1);
    definition->name = {name.ns, name.local.substr(0, name.local.find('.'))};
  }
  definition->row = &row;
  definition->module = &module;
}

Symbol Automaton::symbol_of(TableName label) const {
  const Definition* definition = by_label_.find(label);
  if (definition == nullptr) bad_table("unknown element", label.local);
  return definition->symbol;
}

const Model& Automaton::read_model(const Definition& definition) {
  const std::scoped_lock lock(mutex_);
  if (const Model* known = definition.model.load()) return *known;

  Model& model = models_.emplace_back();
  model.attributes = &attribute_reader_.set_of(definition.row->attributes);
  std::string_view content = definition.row->content;
  if (Scanner scanner(content); scanner.take('=')) {
    model.text = ValueType(scanner, library_);
    scanner.expect_end();
    content = "#text";
  }
  const Module& module = *definition.module;
  model.content = &state_of(patterns_.interleave(content_reader_.read(content, module.ns),
                                                 content_reader_.read(module.anywhere, module.ns)));
  definition.model.store(&model, std::memory_order_release);
  return model;
}

const State& Automaton::add_edge(const State& state, Symbol symbol) {
  const std::scoped_lock lock(mutex_);
  const State::Edge& edge = state.edge(symbol);
  const auto skipping = edge.fit == State::Fit::early ? Skipping::yes : Skipping::no;
  const State& target = state_of(patterns_.after(state.pattern, symbol, skipping));
  edge.target.store(&target, std::memory_order_release);
  return target;
}

const State& Automaton::merged(const State& one, const State& other) {
  const std::scoped_lock lock(mutex_);
  return state_of(patterns_.choice({one.pattern, other.pattern}));
}

std::vector<Symbol> Automaton::wanted(const State& state) {
  const std::scoped_lock lock(mutex_);
  return patterns_.wanted(state.pattern);
}

const State& Automaton::state_of(Patterns::Id pattern) {
  const auto [at, is_new] = states_.try_emplace(pattern);
  State& state = at->second;
  if (!is_new) return state;

  state.pattern = pattern;
  state.may_end = patterns_.may_end(pattern);
  state.ignores_text = patterns_.after(pattern, text_symbol, Skipping::no) == pattern;
  state.edges = std::vector<State::Edge>(definitions_.size() + 1);
  const auto mark = [&](Skipping skipping, State::Fit fit) {
    for (const Symbol symbol : patterns_.first(pattern, skipping)) {
      (symbol == text_symbol ? state.edges.back() : state.edges[symbol]).fit = fit;
    }
  };
  mark(Skipping::yes, State::Fit::early);
  mark(Skipping::no, State::Fit::now);
  return state;
}

}  // namespace octavo::checker::grammar
