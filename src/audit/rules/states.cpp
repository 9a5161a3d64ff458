// The aria-* attributes of an element.
#include <algorithm>
#include <set>
#include <string>

#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_aria.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::auditor {
namespace {

/// What is folded away or pops up may be made by a script later.
bool may_refer_to_nothing(const Node& node, const State& state) {
  const xml::Element& element = *node.element;
  return is_one_of(state.name, {"controls", "owns"}) &&
         (element.value("aria-expanded") == "false" || element.value("aria-selected") == "false" ||
          element.has("aria-haspopup"));
}

bool is_valid_value(const Page& page, const Node& node, const State& state,
                    std::string_view value) {
  const std::string lowered = to_lower(value);
  const auto is_listed = [&](std::string_view word) { return has_word(state.tokens, word); };
  switch (state.type) {
    case State::Type::token:
      return !contains(lowered, " ") && is_listed(lowered);
    case State::Type::tokens:
      return std::ranges::all_of(words(lowered), is_listed);
    case State::Type::integer:
    case State::Type::number: {
      const css::Token token = css::Tokenizer(value).next();
      return token.kind == css::TokenKind::number && token.text == value &&
             (state.type == State::Type::number || token.is_integer());
    }
    case State::Type::ids:
      return may_refer_to_nothing(node, state) ||
             std::ranges::any_of(words(value), [&](auto id) { return page.by_id(id) != nullptr; });
    case State::Type::text:
      break;
  }
  return true;
}

const Node* closest(const Node& node, const auto& is_wanted) {
  const Node* above = node.parent;
  while (above != nullptr && !is_wanted(*above)) above = above->parent;
  return above;
}

bool contradicts_its_host(const Page& page, const Node& node, const State& state) {
  if (state.name == "checked" && is_html(node, "input") &&
      input_type(*node.element) == "checkbox") {
    return is_true(node, "aria-checked") != node.element->has("checked");
  }
  if (page.role_of(node) != "row" || !has_word("expanded level posinset setsize", state.name)) {
    return false;
  }
  const Node* table = closest(node, [&](const Node& above) {
    return is_one_of(page.role_of(above), {"table", "grid", "treegrid"});
  });
  return table != nullptr && page.role_of(*table) != "treegrid";
}

/// With text of its own, or as a part of a control's name, such an element is still heard.
bool loses_its_name(PageAudit& audit, const Node& node) {
  const Page& page = audit.page;
  if (!page[node].role->has(Role::unnameable) || node.element->name.ns != xml::Ns::xhtml ||
      is_html(node, {"audio", "body", "canvas", "embed", "iframe", "label", "object", "video"})) {
    return false;
  }
  const Node* holder =
      closest(node, [&](const Node& above) { return !page[above].role->has(Role::unnameable); });
  return (holder == nullptr || !page[*holder].role->has(Role::widget)) &&
         audit.names.by_content(node).empty();
}

/// An element has at most one finding of each rule, however many of its attributes are wrong.
void audit_state(PageAudit& audit, const Node& node, const xml::Attribute& attribute,
                 std::set<const Rule*>& reported) {
  const auto report = [&](const auto& rule, const auto&... values) {
    if (reported.insert(&rule).second) audit.report(rule, node, values...);
  };
  const std::string_view name = attribute.name.qualified;
  const std::string_view value = trim(attribute.value);
  const State* state = find_state(name);
  if (state == nullptr) return report(rule::state_unknown, name);
  if (!state->is_global && !has_word(audit.page[node].role->states, state->name)) {
    report(rule::state_unfit_for_role, name);
  } else if (contradicts_its_host(audit.page, node, *state)) {
    report(rule::state_unfit_here, name);
  }
  if (value.empty()) return;
  if (!is_valid_value(audit.page, node, *state, value)) {
    report(rule::state_value_invalid, name, value);
  }
  if (is_one_of(state->name, {"label", "labelledby"}) && loses_its_name(audit, node)) {
    report(rule::name_on_unnameable_element, name, node.element->name.local);
  }
}

void audit_required_state(PageAudit& audit, const Node& node, const Role& role) {
  const bool is_movable_divider = role.name == "separator" && audit.page[node].focusable;
  const std::string_view state = is_movable_divider ? "valuenow" : role.required_states;
  if (state.empty() || &role == &native_role(*node.element)) return;
  if (state == "checked" && is_html(node, "input")) return;
  const std::string attribute = std::string("aria-").append(state);
  if (node.element->value(attribute).empty()) {
    audit.report(rule::state_required_by_role, node, role.name, attribute);
  }
}

}  // namespace

void audit_states(PageAudit& audit) {
  for (const Node& node : audit.page.nodes()) {
    const Exposure& exposure = audit.page[node];
    if (!exposure.exposed) continue;
    if (exposure.stated != nullptr) audit_required_state(audit, node, *exposure.stated);
    if (!exposure.has_aria) continue;
    std::set<const Rule*> reported;
    for (const xml::Attribute& attribute : node.element->attributes) {
      if (attribute.name.qualified.starts_with("aria-"))
        audit_state(audit, node, attribute, reported);
    }
  }
}

}  // namespace octavo::auditor
