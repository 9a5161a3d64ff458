#include "check/grammar/attributes.hpp"

#include <ranges>

#include "base/string_map.hpp"
#include "base/strings.hpp"

namespace octavo::checker::grammar {

AttributeSet::AttributeSet(std::span<const AttributeRule* const> rules) : by_name_(rules.size()) {
  for (const AttributeRule* rule : rules | std::views::reverse) {
    if (contains(rule->name.local, "*")) {
      wildcards_.emplace_back(Wildcard(rule->name.local, xml::Ns::none), rule);
      continue;
    }
    const AttributeRule*& slot = by_name_[rule->name];
    if (slot != nullptr) continue;
    slot = rule;
    if (rule->use != AttributeRule::Use::removed) named_.push_back(rule);
    if (rule->use == AttributeRule::Use::required) required_.insert(required_.begin(), rule);
  }
}

const AttributeRule* AttributeSet::find(const xml::Name& name) const {
  const auto unless_removed = [](const AttributeRule* rule) {
    return rule->use == AttributeRule::Use::removed ? nullptr : rule;
  };
  if (const AttributeRule* rule = by_name_.find({name.ns, name.local})) return unless_removed(rule);
  for (const auto& [wildcard, rule] : wildcards_) {
    if (wildcard.matches(name)) return unless_removed(rule);
  }
  return nullptr;
}

const AttributeSet& AttributeReader::set_of(std::string_view text) {
  return sets_.try_emplace(text, rules_of(text)).first->second;
}

const AttributeReader::Rules& AttributeReader::rules_of(std::string_view text) {
  if (const Rules* known = lookup(lists_, text)) return *known;
  Rules rules;
  for (Scanner scanner(text); !scanner.skip_spaces().done();) {
    if (scanner.take('%')) {
      const Rules& group = rules_of(library_.group(scanner.until(" ")).text);
      rules.insert(rules.end(), group.begin(), group.end());
    } else {
      rules.push_back(&read_rule(scanner));
    }
  }
  return lists_[text] = std::move(rules);
}

const AttributeRule& AttributeReader::read_rule(Scanner& scanner) {
  AttributeRule& rule = rules_.emplace_back();
  if (scanner.take('+')) rule.use = AttributeRule::Use::required;
  if (scanner.take('-')) rule.use = AttributeRule::Use::removed;
  const std::string_view name = scanner.until(" =");
  // A wildcard stays as it was written, prefix and all.
  rule.name =
      contains(name, "*") ? TableName{.local = name} : TableName::parse(name, xml::Ns::none);
  if (scanner.take('=')) rule.type = ValueType(scanner, library_);
  return rule;
}

}  // namespace octavo::checker::grammar
