#include "repair/markup/matched_rules.hpp"

#include <utility>

namespace octavo::repair::markup {

MatchedRules::MatchedRules(const xml::Element& root, const content::SheetList& sheets,
                           const Limits& limits) {
  if (sheets.empty()) return;
  std::vector<const content::Sheet*> in_order;
  in_order.reserve(sheets.size());
  for (const auto& sheet : sheets) in_order.push_back(sheet.get());
  const content::ElementList elements(root);
  content::Matcher matcher(elements, limits);
  content::RuleFinder finder(std::move(in_order), matcher);
  match(elements.nodes().front(), finder);
}

void MatchedRules::match(const content::Node& node, content::RuleFinder& finder) {
  const std::vector<content::MatchedRule>& matched = finder.enter(node);
  rules_.insert(rules_.end(), matched.begin(), matched.end());
  ends_.push_back(rules_.size());
  for (const content::Node* child = node.first_child(); child != nullptr; child = child->next)
    match(*child, finder);
  finder.leave();
}

std::span<const content::MatchedRule> MatchedRules::of(std::size_t index) const {
  if (index + 1 >= ends_.size()) return {};
  return std::span(rules_).subspan(ends_[index], ends_[index + 1] - ends_[index]);
}

}  // namespace octavo::repair::markup
