// Whether an element may have its role, and has the one that its epub:type calls for.
#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_aria.hpp"

namespace octavo::auditor {
namespace {

void audit_role_attribute(PageAudit& audit, const Node& node) {
  const std::string_view written = node.element->value("role");
  if (written.empty()) return;
  const Role* stated = audit.page[node].stated;
  if (stated == nullptr) return audit.report(rule::role_unknown, node, written);
  if (stated->has(Role::deprecated)) audit.report(rule::role_deprecated, node, stated->name);
  for (const std::string_view word : words(written)) {
    const Role* role = find_role(to_lower(word));
    if (role != nullptr && !suits(*node.element, *role)) {
      return audit.report(rule::role_unfit_for_element, node, role->name, node.element->name.local);
    }
  }
}

/// There a type says where a link leads.
bool is_in_landmarks_nav(const Node& node) {
  for (const Node* above = node.parent; above != nullptr; above = above->parent) {
    if (is_html(*above, "nav") && has_type(*above, "landmarks")) return true;
  }
  return false;
}

void audit_epub_type(PageAudit& audit, const Node& node) {
  for (const std::string_view term : words(node.element->value(xml::Ns::epub, "type"))) {
    if (is_one_of(term, {"biblioentry", "endnote"})) return;  // these are plain list items now
    const Role* wanted = role_for_type(term);
    // Ace knows "backlink" only by its older name, "referrer".
    if (wanted == nullptr || wanted == audit.page[node].role || term == "backlink") continue;
    if (is_in_landmarks_nav(node)) return;
    if (may_be_given(*node.element, *wanted))
      return audit.report(rule::type_without_role, node, term, wanted->name);
    return audit.report(rule::type_where_role_cannot_go, node, term, node.element->name.local);
  }
}

}  // namespace

void audit_roles(PageAudit& audit) {
  for (const Node& node : audit.page.nodes()) {
    const Exposure& exposure = audit.page[node];
    if (is_html(node, "body") && is_true(node, "aria-hidden")) {
      audit.report(rule::body_hidden_from_readers, node);
    }
    if (!exposure.exposed || node.element->attributes.empty()) continue;
    audit_role_attribute(audit, node);
    audit_epub_type(audit, node);
    if (exposure.is_marked_decorative && !exposure.role->is_presentation() &&
        exposure.role != &generic_role()) {
      audit.report(rule::decoration_with_meaning, node);
    }
  }
}

}  // namespace octavo::auditor
