#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "content/style/element_list.hpp"
#include "octavo/limits.hpp"
#include "syntax/selector.hpp"

namespace octavo::content {

/// Matches selectors against the elements of one document. It remembers what it has learnt of
/// siblings, so that a long run of them costs no more for each than a short one. The selectors
/// have to outlive it.
class Matcher {
 public:
  Matcher(const ElementList& elements, const Limits& limits);

  /// Leaves any pseudo-element aside. Throws Error when the document has taken too many steps.
  bool matches(const css::Selector& selector, const Node& node);
  /// Counts other work on the document's style towards the same limit.
  void spend(std::uint64_t steps);

 private:
  using Compounds = std::span<const css::CompoundSelector>;

  /// A failure may show that no other sibling, or no other ancestor, is worth trying.
  enum class Outcome : std::uint8_t { matched, failed, failed_for_siblings, failed_for_all };

  struct SiblingSearch {
    const Node* from = nullptr;
    Outcome outcome = Outcome::failed_for_siblings;
  };

  Outcome match(Compounds compounds, const Node& node);
  Outcome match_ancestor(Compounds compounds, const Node& node);
  Outcome match_earlier_sibling(Compounds compounds, const Node& node);
  bool leads_to(Compounds compounds, const Node& from);
  bool matches(const css::CompoundSelector& compound, const Node& node);
  bool matches(const css::SimpleSelector& part, const Node& node);
  bool matches_any(const css::SelectorList& selectors, const Node& node);
  bool matches_nth(const css::SimpleSelector& part, const Node& node);
  const std::vector<std::uint32_t>& places_among_siblings(const css::SimpleSelector& part);

  std::span<const Node> nodes_;
  const Limits& limits_;
  std::uint64_t steps_ = 0;
  std::map<std::pair<const css::CompoundSelector*, const Node*>, SiblingSearch> searches_;
  std::map<std::pair<const css::SelectorList*, int>, std::vector<std::uint32_t>> places_;
};

}  // namespace octavo::content
