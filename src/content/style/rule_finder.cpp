#include "content/style/rule_finder.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "base/strings.hpp"

namespace octavo::content {

RuleFinder::RuleFinder(std::vector<const Sheet*> sheets, Matcher& matcher)
    : sheets_(std::move(sheets)), matcher_(matcher) {}

const std::vector<MatchedRule>& RuleFinder::enter(const Node& node) {
  const xml::Element& element = *node.element;
  matched_.clear();
  for (const Opened& opened : opened_) try_all(opened.entries, opened.sheet, node);
  marks_.push_back(opened_.size());

  const std::string_view id = element.attribute("id").value_or("");
  const std::vector<std::string_view> classes = words(element.attribute("class").value_or(""));
  matcher_.spend(sheets_.size() * (1 + classes.size() + element.attributes.size()));
  for (std::uint32_t i = 0; i < sheets_.size(); ++i) {
    const Sheet& sheet = *sheets_[i];
    try_all(&sheet.unfiled, i, node);
    try_all(lookup(sheet.by_subject.types, element.name.local), i, node);
    for (const xml::Attribute& attribute : element.attributes) {
      try_all(lookup(sheet.by_subject.attributes, attribute.name.local), i, node);
    }
    for (const std::string_view word : classes) {
      try_all(lookup(sheet.by_subject.classes, word), i, node);
      open(lookup(sheet.by_ancestor.classes, word), i);
    }
    if (id.empty()) continue;
    try_all(lookup(sheet.by_subject.ids, id), i, node);
    open(lookup(sheet.by_ancestor.ids, id), i);
  }
  std::ranges::sort(matched_, {}, [](const MatchedRule& rule) {
    return std::tuple(rule.layer, rule.specificity, rule.sheet, rule.position);
  });
  return matched_;
}

void RuleFinder::leave() {
  for (; opened_.size() > marks_.back(); opened_.pop_back()) is_open_.erase(opened_.back().entries);
  marks_.pop_back();
}

void RuleFinder::try_all(const Entries* entries, std::uint32_t sheet, const Node& node) {
  if (entries == nullptr) return;
  for (const auto& [selector, position] : *entries) {
    if (!matcher_.matches(*selector, node)) continue;
    const Sheet::Rule& rule = sheets_[sheet]->rules[position];
    matcher_.spend(rule.declarations.size());
    matched_.push_back({&rule.declarations, selector->pseudo_element, rule.layer,
                        selector->specificity, sheet, position});
  }
}

void RuleFinder::open(const Entries* entries, std::uint32_t sheet) {
  if (entries != nullptr && is_open_.insert(entries).second) opened_.push_back({entries, sheet});
}

}  // namespace octavo::content
