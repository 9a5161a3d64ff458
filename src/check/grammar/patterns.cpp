#include "check/grammar/patterns.hpp"

#include <algorithm>
#include <utility>

namespace octavo::checker::grammar {
namespace {

std::vector<std::uint32_t> sorted_set(std::vector<std::uint32_t> numbers) {
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  return numbers;
}

}  // namespace

Patterns::Patterns() {
  intern({Kind::choice, {}}, false);
  intern({Kind::empty, {}}, true);
  intern({Kind::anything, {}}, true);
}

Patterns::Id Patterns::intern(Node node, bool may_end) {
  const auto [at, is_new] = ids_.try_emplace(std::move(node), static_cast<Id>(entries_.size()));
  if (is_new) entries_.push_back({&at->first, may_end});
  return at->second;
}

Patterns::Id Patterns::symbol(Symbol symbol) { return intern({Kind::symbol, {symbol}}, false); }

// Flat, sorted and without repeats, which is what keeps the number of derivatives finite.
Patterns::Id Patterns::choice(const std::vector<Id>& alternatives) {
  std::vector<Id> parts;
  for (const Id alternative : alternatives) {
    if (alternative == anything) return anything;
    const Node& node = *entries_[alternative].node;
    if (node.kind == Kind::choice) {
      parts.insert(parts.end(), node.parts.begin(), node.parts.end());
    } else {
      parts.push_back(alternative);
    }
  }
  parts = sorted_set(std::move(parts));
  if (parts.size() == 1) return parts.front();
  const bool any_may_end = std::ranges::any_of(parts, [&](Id part) { return may_end(part); });
  return intern({Kind::choice, std::move(parts)}, any_may_end);
}

Patterns::Id Patterns::sequence(Id first, Id second) {
  if (first == impossible || second == empty) return first;
  if (second == impossible || first == empty) return second;
  return intern({Kind::sequence, {first, second}}, may_end(first) && may_end(second));
}

Patterns::Id Patterns::interleave(Id one, Id other) {
  if (one == impossible || one == anything || other == empty) return one;
  if (other == impossible || other == anything || one == empty) return other;
  return intern({Kind::interleave, {one, other}}, may_end(one) && may_end(other));
}

Patterns::Id Patterns::repeat(Id pattern) { return intern({Kind::repeat, {pattern}}, true); }

std::vector<Symbol> Patterns::first(Id pattern, Skipping skipping) const {
  std::vector<Symbol> symbols;
  collect_first(pattern, skipping, symbols);
  return sorted_set(std::move(symbols));
}

void Patterns::collect_first(Id pattern, Skipping skipping, std::vector<Symbol>& symbols) const {
  const Node& node = *entries_[pattern].node;
  if (node.kind == Kind::symbol) return symbols.push_back(node.parts.front());
  for (const Id part : node.parts) {
    collect_first(part, skipping, symbols);
    if (node.kind == Kind::sequence && skipping == Skipping::no && !may_end(part)) break;
  }
}

std::vector<Symbol> Patterns::wanted(Id pattern) const {
  std::vector<Symbol> symbols;
  collect_wanted(pattern, symbols);
  return sorted_set(std::move(symbols));
}

void Patterns::collect_wanted(Id pattern, std::vector<Symbol>& symbols) const {
  if (may_end(pattern)) return;
  const Node& node = *entries_[pattern].node;
  if (node.kind == Kind::symbol) return symbols.push_back(node.parts.front());
  for (const Id part : node.parts) {
    collect_wanted(part, symbols);
    if (node.kind == Kind::sequence && !may_end(part)) break;
  }
}

Patterns::Id Patterns::after(Id pattern, Symbol symbol, Skipping skipping) {
  const auto& [kind, parts] = *entries_[pattern].node;
  const auto rest_of = [&](Id part) { return after(part, symbol, skipping); };
  switch (kind) {
    case Kind::empty:
      return impossible;
    case Kind::anything:
      return anything;
    case Kind::symbol:
      return parts[0] == symbol ? empty : impossible;
    case Kind::repeat:
      return sequence(rest_of(parts[0]), pattern);
    case Kind::sequence: {
      const bool may_pass = skipping == Skipping::yes || may_end(parts[0]);
      return choice(
          {sequence(rest_of(parts[0]), parts[1]), may_pass ? rest_of(parts[1]) : impossible});
    }
    case Kind::interleave:
      return choice(
          {interleave(rest_of(parts[0]), parts[1]), interleave(parts[0], rest_of(parts[1]))});
    case Kind::choice:
      break;
  }
  std::vector<Id> rests(parts.size());
  std::ranges::transform(parts, rests.begin(), rest_of);
  return choice(rests);
}

}  // namespace octavo::checker::grammar
