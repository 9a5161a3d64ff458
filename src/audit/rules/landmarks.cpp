#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_aria.hpp"

namespace octavo::auditor {
namespace {

/// A landmark that a document has just one of, at its top.
struct Singular {
  std::string_view role;
  const Rule& repeated;
  const Rule& nested;
};

constexpr Singular singular_landmarks[] = {
    {"banner", rule::banner_repeated, rule::banner_nested},
    {"contentinfo", rule::contentinfo_repeated, rule::contentinfo_nested},
    {"main", rule::main_repeated, rule::main_nested}};

/// Chapters and their like are many and told apart by their headings, so they count only where
/// the element itself makes a landmark.
bool is_landmark(PageAudit& audit, const Node& node) {
  const Exposure& exposure = audit.page[node];
  if (!exposure.exposed || !exposure.role->has(Role::landmark)) return false;
  if (is_html(node, {"section", "form"})) return !audit.names.of(node).empty();
  return !exposure.role->name.starts_with("doc-") || native_role(*node.element).has(Role::landmark);
}

void audit_singular(PageAudit& audit, std::span<const Node* const> landmarks,
                    const Singular& kind) {
  const Node* first = nullptr;
  std::uint32_t outer_end = 0;
  for (const Node* node : landmarks) {
    if (audit.page.role_of(*node) == kind.role) {
      if (node->index < outer_end) audit.report(kind.nested, *node);
      if (first != nullptr) audit.report(kind.repeated, *first);
      if (first == nullptr) first = node;
    }
    outer_end = std::max(outer_end, node->end);
  }
}

}  // namespace

void audit_landmarks(PageAudit& audit) {
  std::vector<const Node*> landmarks;
  std::map<std::pair<std::string_view, std::string>, std::vector<const Node*>> alike;
  for (const Node& node : audit.page.nodes()) {
    if (!is_landmark(audit, node)) continue;
    landmarks.push_back(&node);
    alike[{audit.page.role_of(node), to_lower(audit.names.of(node))}].push_back(&node);
  }
  for (const auto& [key, nodes] : alike) {
    if (nodes.size() > 1) audit.report(rule::landmarks_alike, *nodes[0], key.first, nodes.size());
  }
  for (const Singular& kind : singular_landmarks) audit_singular(audit, landmarks, kind);
}

}  // namespace octavo::auditor
