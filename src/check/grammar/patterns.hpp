#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <vector>

namespace octavo::checker::grammar {

/// What a content model is made of: the number of a definition, or text.
using Symbol = std::uint32_t;
inline constexpr Symbol text_symbol = ~Symbol{0};

/// Regular expressions with interleaving, and their derivatives (Brzozowski 1964): what is left
/// to match after one symbol. Equal expressions get the same Id, so each is a state of an
/// automaton.
class Patterns {
 public:
  using Id = std::uint32_t;
  static constexpr Id impossible = 0;
  static constexpr Id empty = 1;
  static constexpr Id anything = 2;  ///< It absorbs what it is a choice or interleaved with.

  /// Whether a symbol may come although something that is required before it has not.
  enum class Skipping : bool { no, yes };

  Patterns();

  Id symbol(Symbol symbol);
  Id choice(const std::vector<Id>& alternatives);
  Id sequence(Id first, Id second);
  Id interleave(Id one, Id other);
  Id repeat(Id pattern);  ///< Zero or more times.

  [[nodiscard]] bool may_end(Id pattern) const { return entries_[pattern].may_end; }
  /// The symbols that may come next, in ascending order.
  [[nodiscard]] std::vector<Symbol> first(Id pattern, Skipping skipping) const;
  /// The symbols that may come next and bring the end nearer.
  [[nodiscard]] std::vector<Symbol> wanted(Id pattern) const;
  Id after(Id pattern, Symbol symbol, Skipping skipping);

 private:
  enum class Kind : std::uint8_t { choice, empty, anything, symbol, sequence, interleave, repeat };

  struct Node {
    Kind kind;
    std::vector<Id> parts;  // for a symbol, the symbol

    friend auto operator<=>(const Node&, const Node&) = default;
  };

  struct Entry {
    const Node* node;
    bool may_end;
  };

  Id intern(Node node, bool may_end);
  void collect_first(Id pattern, Skipping skipping, std::vector<Symbol>& symbols) const;
  void collect_wanted(Id pattern, std::vector<Symbol>& symbols) const;

  std::map<Node, Id> ids_;
  std::vector<Entry> entries_;
};

}  // namespace octavo::checker::grammar
