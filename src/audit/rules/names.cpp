// What has to have a name, but for images and the fields of forms.
#include <string>
#include <unordered_set>

#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_names.hpp"

namespace octavo::auditor {
namespace {

struct NamedRoles {
  std::string_view roles;
  const checker::RuleWith<key::role>& rule;
};

constexpr NamedRoles roles_that_need_names[] = {
    {"button link menuitem", rule::command_without_name},
    {"combobox listbox searchbox slider spinbutton textbox", rule::field_role_without_name},
    {"checkbox menuitemcheckbox menuitemradio option radio switch", rule::toggle_without_name},
    {"meter", rule::meter_without_name},
    {"progressbar", rule::progress_without_name},
    {"tooltip", rule::tooltip_without_name},
    {"alertdialog dialog", rule::dialog_without_name},
    {"treeitem", rule::tree_item_without_name}};

bool is_link(const Node& node) {
  return node.element->name.local == "a" && node.element->has("href");
}

/// The list that a combobox opens goes by the name of the combobox.
std::unordered_set<const Node*> popups_of(const Page& page) {
  std::unordered_set<const Node*> popups;
  for (const Node& node : page.nodes()) {
    if (!page[node].has_aria || page.role_of(node) != "combobox") continue;
    for (const char* attribute : {"aria-controls", "aria-owns"}) {
      for (const std::string_view id : words(node.element->value(attribute))) {
        popups.insert(page.by_id(id));
      }
    }
  }
  return popups;
}

void audit_stated_role(PageAudit& audit, const Node& node, const Role& role) {
  if (is_link(node) || is_html(node, {"area", "button", "img", "input", "select", "textarea"})) {
    return;  // these have rules of their own
  }
  for (const auto& [roles, rule] : roles_that_need_names) {
    if (has_word(roles, role.name) && audit.names.of(node).empty())
      audit.report(rule, node, role.name);
  }
}

void audit_link(PageAudit& audit, const Node& link) {
  const std::string name = audit.names.with_content(link);
  if (name.empty()) {
    audit.report(rule::link_without_name, link);
  } else if (name.size() <= 10 && is_one_of(to_lower(name), {"click", "click here", "read more"})) {
    audit.report(rule::link_text_says_nothing, link, name);
  }
}

void audit_element_name(PageAudit& audit, const Node& node) {
  const Page& page = audit.page;
  Names& names = audit.names;
  const auto require = [&](const Rule& rule, const std::string& name) {
    if (name.empty()) audit.report(rule, node);
  };
  if (is_link(node)) audit_link(audit, node);
  if (is_html(node, "button")) require(rule::button_without_name, names.with_content(node));
  if (is_html(node, "summary") && is_html(*node.parent, "details")) {
    require(rule::summary_without_name, names.with_content(node));
  }
  if (is_html(node, "iframe") && !page[node].is_marked_decorative &&
      !node.element->value("tabindex").starts_with('-')) {
    require(rule::frame_without_name, names.of(node));
  }
  if (heading_level(page, node) > 0) require(rule::heading_without_text, names.with_content(node));
  if (is_one_of(page.role_of(node), {"columnheader", "rowheader"})) {
    require(rule::table_header_without_text, names.by_content(node));
  }
  if (is_page_break(page, node)) require(rule::page_break_without_label, names.with_content(node));
}

}  // namespace

void audit_names(PageAudit& audit) {
  const std::unordered_set<const Node*> popups = popups_of(audit.page);
  for (const Node& node : audit.page.nodes()) {
    const Exposure& exposure = audit.page[node];
    if (!exposure.exposed) continue;
    audit_element_name(audit, node);
    if (exposure.stated != nullptr && !popups.contains(&node)) {
      audit_stated_role(audit, node, *exposure.stated);
    }
  }
}

}  // namespace octavo::auditor
