#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "content/style/matcher.hpp"
#include "content/style/sheet.hpp"

namespace octavo::content {

struct MatchedRule {
  const StyleDeclarations* declarations = nullptr;
  std::string_view pseudo_element;
  // What decides between two rules, the weightiest first.
  std::uint8_t layer = 0;
  std::uint32_t specificity = 0;
  std::uint32_t sheet = 0;
  std::uint32_t position = 0;
};

/// Finds the rules that match each element, during one walk down a document.
class RuleFinder {
 public:
  RuleFinder(std::vector<const Sheet*> sheets, Matcher& matcher);

  /// The rules that match, the weakest first. They last until the next call.
  const std::vector<MatchedRule>& enter(const Node& node);
  /// Ends the element that was entered last, after its descendants.
  void leave();

 private:
  using Entries = std::vector<Sheet::Entry>;

  struct Opened {
    const Entries* entries;
    std::uint32_t sheet;
  };

  void try_all(const Entries* entries, std::uint32_t sheet, const Node& node);
  void open(const Entries* entries, std::uint32_t sheet);

  std::vector<const Sheet*> sheets_;
  Matcher& matcher_;
  std::vector<MatchedRule> matched_;
  std::vector<Opened> opened_;  ///< The files that the ancestors have made worth trying.
  std::unordered_set<const Entries*> is_open_;
  std::vector<std::size_t> marks_;  ///< For each open element, the size of `opened_` before it.
};

}  // namespace octavo::content
