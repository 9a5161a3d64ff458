#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "content/style/rule_finder.hpp"
#include "content/style/style_sheets.hpp"
#include "xml/tree.hpp"

namespace octavo::repair::markup {

/// The rules that match each element of a document. The sheets have to outlive it.
class MatchedRules {
 public:
  MatchedRules(const xml::Element& root, const content::SheetList& sheets, const Limits& limits);

  /// By an element's place in document order; the weakest first.
  [[nodiscard]] std::span<const content::MatchedRule> of(std::size_t index) const;

 private:
  void match(const content::Node& node, content::RuleFinder& finder);

  std::vector<content::MatchedRule> rules_;
  std::vector<std::size_t> ends_{0};
};

}  // namespace octavo::repair::markup
