// Headings and lists.
#include <algorithm>
#include <string>
#include <vector>

#include "audit/model/text.hpp"
#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_pages.hpp"

namespace octavo::auditor {
namespace {

bool is_plain(const Page& page, const Node& node, std::initializer_list<std::string_view> names) {
  return page[node].stated == nullptr && is_html(node, names);
}

checker::Stray as_stray(const Node& node) { return {std::string(node.element->name.qualified)}; }

bool is_list_item(const Page& page, const Node& node) {
  const std::string_view role = page.role_of(node);
  return role == "listitem" || (is_html(node, "li") && role.starts_with("doc-"));
}

void audit_list(PageAudit& audit, const Node& list) {
  if (has_own_text(*list.element))
    return audit.report(rule::list_with_stray_content, list, checker::Stray());
  for (const Node* child = list.first_child(); child != nullptr; child = child->next) {
    if (audit.page[*child].exposed && !is_list_item(audit.page, *child)) {
      return audit.report(rule::list_with_stray_content, list, as_stray(*child));
    }
  }
}

bool holds_list_items(const Page& page, const Node& parent) {
  const std::string_view role = page.role_of(parent);
  return is_one_of(role, {"list", "directory", "none", "presentation"}) ||
         (is_html(parent, {"ol", "ul"}) && role.starts_with("doc-"));
}

/// HTML §4.4.9 lets a div hold each group of terms and definitions.
std::vector<const Node*> entries_of_definitions(const Page& page, const Node& list) {
  std::vector<const Node*> entries;
  for (const Node* child = list.first_child(); child != nullptr; child = child->next) {
    const bool is_group = is_plain(page, *child, {"div"}) && !has_own_text(*child->element);
    if (!is_group) entries.push_back(child);
    for (const Node* inner = is_group ? child->first_child() : nullptr; inner != nullptr;
         inner = inner->next) {
      entries.push_back(inner);
    }
  }
  std::erase_if(entries, [&](const Node* entry) { return !page[*entry].exposed; });
  return entries;
}

void audit_definitions(PageAudit& audit, const Node& list) {
  if (has_own_text(*list.element)) {
    return audit.report(rule::definitions_with_stray_content, list, checker::Stray());
  }
  const std::vector<const Node*> entries = entries_of_definitions(audit.page, list);
  bool has_term = false;
  bool has_pair = false;
  for (const Node* entry : entries) {
    if (!is_html(*entry, {"dt", "dd"})) {
      return audit.report(rule::definitions_with_stray_content, list, as_stray(*entry));
    }
    has_term = has_term || is_html(*entry, "dt");
    has_pair = has_pair || (has_term && is_html(*entry, "dd"));
  }
  if (!entries.empty() && !has_pair) audit.report(rule::definitions_without_pair, list);
}

bool is_in_definitions(const Page& page, const Node& entry) {
  const Node* holder = entry.parent;
  if (is_plain(page, *holder, {"div"})) holder = holder->parent;
  return is_html(*holder, "dl");
}

}  // namespace

void audit_structure(PageAudit& audit) {
  const Page& page = audit.page;
  int last_level = 0;
  for (const Node& node : page.nodes()) {
    if (!page[node].exposed) continue;
    if (const int level = heading_level(page, node); level > 0) {
      if (last_level > 0 && level - 1 > last_level) {
        audit.report(rule::heading_level_skipped, node, level, last_level);
        audit.facts.contents.add(Content::faulty_heading);
      }
      last_level = level;
    }
    if (is_plain(page, node, {"ol", "ul"})) audit_list(audit, node);
    if (is_plain(page, node, {"dl"})) audit_definitions(audit, node);
    if (is_plain(page, node, {"li"}) && !holds_list_items(page, *node.parent)) {
      audit.report(rule::list_item_outside_list, node);
    }
    if (is_plain(page, node, {"dt", "dd"}) && !is_in_definitions(page, node)) {
      audit.report(rule::definition_outside_list, node, node.element->name.local);
    }
  }
}

}  // namespace octavo::auditor
