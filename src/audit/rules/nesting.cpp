// Which roles stand inside which.
#include <algorithm>
#include <vector>

#include "audit/model/text.hpp"
#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_aria.hpp"

namespace octavo::auditor {
namespace {

/// Whether the accessibility tree passes over the element, to its children.
bool is_passed_over(const Exposure& exposure) { return exposure.role->has(Role::unnameable); }

bool has_required_parent(const Page& page, const Node& node, const Role& role) {
  constexpr int most_steps = 1000;  // aria-owns can make a circle
  const Node* above = page.owner_of(node);
  for (int steps = 0; above != nullptr && steps < most_steps;
       above = page.owner_of(*above), ++steps) {
    const std::string_view found = page.role_of(*above);
    if (is_passed_over(page[*above])) continue;
    if (!has_word(role.parents, found)) break;
    if (found != "group") return true;
  }
  return false;
}

struct Owned {
  bool fitting = false;
  bool unfitting = false;
  bool text = false;
};

void survey_owned(const Page& page, const Node& node, const Role& owner, Owned& owned) {
  const Exposure& exposure = page[node];
  if (!exposure.exposed) return;
  const bool fits = has_word(owner.children, exposure.role->name);
  const bool is_wrapper =
      fits ? exposure.role->name.ends_with("group")
           : is_passed_over(exposure) && !exposure.has_global_state && !exposure.focusable;
  if (!is_wrapper) {
    (fits ? owned.fitting : owned.unfitting) = true;
    return;
  }
  owned.text = owned.text || has_own_text(*node.element);
  for (const Node* child = node.first_child(); child != nullptr; child = child->next) {
    survey_owned(page, *child, owner, owned);
  }
}

/// One that is quite empty may be waiting for a script, and is left unjudged.
bool has_required_children(const Page& page, const Node& node, const Role& role) {
  Owned owned{.text = has_own_text(*node.element)};
  for (const Node* child = node.first_child(); child != nullptr; child = child->next) {
    survey_owned(page, *child, role, owned);
  }
  for (const std::string_view id : words(node.element->value("aria-owns"))) {
    const Node* taken = page.by_id(id);
    if (taken != nullptr && page.owner_of(*taken) == &node) survey_owned(page, *taken, role, owned);
  }
  return !owned.unfitting && (owned.fitting || !owned.text || is_true(node, "aria-busy"));
}

/// Tells at once whether an element has a descendant of some kind.
class Marks {
 public:
  Marks(const Page& page, const auto& is_marked) {
    for (const Node& node : page.nodes()) {
      if (page[node].focusable && is_marked(node)) indexes_.push_back(node.index);
    }
  }

  [[nodiscard]] bool any_in(std::uint32_t first, std::uint32_t end) const {
    const auto found = std::ranges::lower_bound(indexes_, first);
    return found != indexes_.end() && *found < end;
  }

 private:
  std::vector<std::uint32_t> indexes_;
};

void audit_focus(PageAudit& audit) {
  const Page& page = audit.page;
  const Marks tab_stops(page, [&](const Node& node) {
    return !page.style(node).is_hidden() && !node.element->value("tabindex").starts_with('-');
  });
  const Marks controls(page, [&](const Node& node) {
    return page[node].exposed && page[node].role->has(Role::widget);
  });
  std::uint32_t concealed_until = 0;
  for (const Node& node : page.nodes()) {
    const Exposure& exposure = page[node];
    if (exposure.has_aria && node.index >= concealed_until && is_true(node, "aria-hidden")) {
      concealed_until = node.end;
      if (tab_stops.any_in(node.index, node.end)) audit.report(rule::hidden_yet_focusable, node);
    }
    const bool is_text = exposure.role->name == "text";
    if (!exposure.exposed || !(is_text || exposure.role->has(Role::flattens)) ||
        !controls.any_in(node.index + 1, node.end) || is_html(node, "summary")) {
      continue;
    }
    if (is_text) audit.report(rule::control_inside_text_role, node);
    if (!is_text) audit.report(rule::control_inside_control, node, exposure.role->name);
  }
}

}  // namespace

void audit_nesting(PageAudit& audit) {
  for (const Node& node : audit.page.nodes()) {
    const Role* role = audit.page[node].stated;
    if (role == nullptr || !audit.page[node].exposed) continue;
    if (!role->parents.empty() && !has_required_parent(audit.page, node, *role)) {
      audit.report(rule::role_without_its_parent, node, role->name,
                   join(words(role->parents), ", "));
    }
    if (!role->children.empty() && !has_required_children(audit.page, node, *role)) {
      audit.report(rule::role_without_its_children, node, role->name,
                   join(words(role->children), ", "));
    }
  }
  audit_focus(audit);
}

}  // namespace octavo::auditor
