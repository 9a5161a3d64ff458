#include "content/style/matcher.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>

#include "base/fail.hpp"
#include "base/strings.hpp"

namespace octavo::content {
namespace {

using css::Combinator;
using css::SimpleSelector;

/// What remembering one search or one place counts as, since it also takes memory.
constexpr std::uint64_t steps_for_a_search = 64;
constexpr std::uint64_t steps_for_a_place = 4;

bool starts_with_subtag(std::string_view value, std::string_view start) {
  return value.starts_with(start) && (value.size() == start.size() || value[start.size()] == '-');
}

bool compares(char comparison, std::string_view value, std::string_view wanted) {
  switch (comparison) {
    case '=':
      return value == wanted;
    case '~':
      return !wanted.empty() && has_word(value, wanted);
    case '|':
      return starts_with_subtag(value, wanted);
    case '^':
      return !wanted.empty() && value.starts_with(wanted);
    case '$':
      return !wanted.empty() && value.ends_with(wanted);
    case '*':
      return !wanted.empty() && contains(value, wanted);
    default:
      return true;
  }
}

bool is_named(const xml::Name& name, const SimpleSelector& part) {
  return (part.name.empty() || same_word(name.local, part.name)) &&
         (!part.namespace_uri || name.uri == *part.namespace_uri);
}

bool has_attribute(const xml::Element& element, const SimpleSelector& part) {
  return std::ranges::any_of(element.attributes, [&](const xml::Attribute& attribute) {
    if (!is_named(attribute.name, part)) return false;
    return part.ignores_case
               ? compares(part.comparison, to_lower(attribute.value), to_lower(part.value))
               : compares(part.comparison, attribute.value, part.value);
  });
}

bool is_in_language(const Node& node, std::string_view ranges) {
  const std::string language = to_lower(node.language);
  return std::ranges::any_of(words(ranges), [&](std::string_view range) {
    return starts_with_subtag(language, to_lower(range));
  });
}

bool is_form_control(const xml::Element& element) {
  return has_word("button fieldset input optgroup option select textarea", element.name.local);
}

}  // namespace

Matcher::Matcher(const ElementList& elements, const Limits& limits)
    : nodes_(elements.nodes()), limits_(limits) {}

void Matcher::spend(std::uint64_t steps) {
  constexpr std::uint64_t always_allowed = std::uint64_t{1} << 24U;
  steps_ += steps;
  if (steps_ > std::max(always_allowed, limits_.document_size)) {
    refuse("the work of applying style rules to a document", "document-size",
           limits_.document_size);
  }
}

bool Matcher::matches(const css::Selector& selector, const Node& node) {
  return match(selector.compounds, node) == Outcome::matched;
}

Matcher::Outcome Matcher::match(Compounds compounds, const Node& node) {
  if (!matches(compounds.back(), node)) return Outcome::failed;
  const Compounds before = compounds.first(compounds.size() - 1);
  if (before.empty()) return Outcome::matched;
  switch (compounds.back().combinator) {
    case Combinator::descendant:
      return match_ancestor(before, node);
    case Combinator::child: {
      if (node.parent == nullptr) return Outcome::failed_for_all;
      const Outcome outcome = match(before, *node.parent);
      return outcome == Outcome::failed ? Outcome::failed_for_siblings : outcome;
    }
    case Combinator::next_sibling:
      return node.previous != nullptr ? match(before, *node.previous)
                                      : Outcome::failed_for_siblings;
    case Combinator::later_sibling:
      break;
  }
  return match_earlier_sibling(before, node);
}

Matcher::Outcome Matcher::match_ancestor(Compounds compounds, const Node& node) {
  for (const Node* above = node.parent; above != nullptr; above = above->parent) {
    const Outcome outcome = match(compounds, *above);
    if (outcome == Outcome::matched || outcome == Outcome::failed_for_all) return outcome;
  }
  return Outcome::failed_for_all;
}

Matcher::Outcome Matcher::match_earlier_sibling(Compounds compounds, const Node& node) {
  const auto [entry, is_new] = searches_.try_emplace({&compounds.back(), node.parent});
  if (is_new) spend(steps_for_a_search);
  const SiblingSearch last = entry->second;
  Outcome outcome = Outcome::failed;
  for (const Node* from = &node; outcome == Outcome::failed; from = from->previous) {
    if (from == last.from) {
      outcome = last.outcome;
    } else {
      outcome = from->previous != nullptr ? match(compounds, *from->previous)
                                          : Outcome::failed_for_siblings;
    }
  }
  entry->second = {&node, outcome};
  return outcome;
}

/// A relative selector, as in :has(), is followed forwards.
bool Matcher::leads_to(Compounds compounds, const Node& from) {
  if (compounds.empty()) return true;
  const auto fits = [&](const Node& node) {
    return matches(compounds[0], node) && leads_to(compounds.subspan(1), node);
  };
  const Combinator combinator = compounds[0].combinator;
  if (combinator == Combinator::descendant) return std::ranges::any_of(from.descendants(), fits);
  const Node* node = combinator == Combinator::child ? from.first_child() : from.next;
  if (combinator == Combinator::next_sibling) return node != nullptr && fits(*node);
  while (node != nullptr && !fits(*node)) node = node->next;
  return node != nullptr;
}

bool Matcher::matches(const css::CompoundSelector& compound, const Node& node) {
  for (const SimpleSelector& part : compound.parts) {
    if (!matches(part, node)) return false;
  }
  return true;
}

bool Matcher::matches(const SimpleSelector& part, const Node& node) {
  using Kind = SimpleSelector::Kind;
  const xml::Element& element = *node.element;
  spend(1 + element.span.size() / 256);
  switch (part.kind) {
    case Kind::type:
      return is_named(element.name, part);
    case Kind::id:
      return element.attribute("id") == part.name;
    case Kind::class_name:
      return has_word(element.attribute("class").value_or(""), part.name);
    case Kind::attribute:
      return has_attribute(element, part);
    case Kind::is:
      return matches_any(*part.arguments, node);
    case Kind::is_not:
      return !matches_any(*part.arguments, node);
    case Kind::has:
      return std::ranges::any_of(*part.arguments, [&](const css::Selector& relative) {
        return leads_to(relative.compounds, node);
      });
    case Kind::nth:
      return matches_nth(part, node);
    case Kind::root:
      return node.parent == nullptr;
    case Kind::empty:
      return element.children.empty() && element.text.empty();
    case Kind::link:
      return is_one_of(element.name.local, {"a", "area"}) &&
             (element.has("href") || element.attribute(xml::Ns::xlink, "href"));
    case Kind::language:
      return is_in_language(node, part.value);
    case Kind::checked:
      return element.has("checked") || element.has("selected");
    case Kind::disabled:
    case Kind::enabled:
      return is_form_control(element) && element.has("disabled") == (part.kind == Kind::disabled);
    case Kind::never:
      break;
  }
  return false;
}

bool Matcher::matches_any(const css::SelectorList& selectors, const Node& node) {
  return std::ranges::any_of(
      selectors, [&](const css::Selector& selector) { return matches(selector, node); });
}

bool Matcher::matches_nth(const SimpleSelector& part, const Node& node) {
  const SimpleSelector::Nth& nth = part.nth;
  if (nth.step == 0 && nth.offset == 1 && !nth.of_type && !part.arguments) {
    return (nth.from_end ? node.next : node.previous) == nullptr;
  }
  const std::int64_t place = places_among_siblings(part)[node.index];
  if (place == 0) return false;
  const std::int64_t distance = place - nth.offset;
  return nth.step == 0 ? distance == 0 : distance % nth.step == 0 && distance / nth.step >= 0;
}

/// For each element, counted from 1; or 0 for one that the selector does not count.
const std::vector<std::uint32_t>& Matcher::places_among_siblings(const SimpleSelector& part) {
  const int way = (part.nth.from_end ? 1 : 0) + (part.nth.of_type ? 2 : 0);
  const auto [entry, is_new] = places_.try_emplace({part.arguments.get(), way});
  std::vector<std::uint32_t>& places = entry->second;
  if (!is_new) return places;
  spend(nodes_.size() * steps_for_a_place);
  places.resize(nodes_.size());
  const auto onwards = part.nth.from_end ? &Node::previous : &Node::next;
  for (const Node& start : nodes_) {
    if ((part.nth.from_end ? start.next : start.previous) != nullptr) continue;
    std::unordered_map<std::string_view, std::uint32_t> counts;
    for (const Node* node = &start; node != nullptr; node = node->*onwards) {
      if (part.arguments && !matches_any(*part.arguments, *node)) continue;
      places[node->index] = ++counts[part.nth.of_type ? node->element->name.local : ""];
    }
  }
  return places;
}

}  // namespace octavo::content
