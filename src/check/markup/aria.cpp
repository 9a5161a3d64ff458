#include "check/markup/aria.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include <fmt/core.h>

#include "base/spelling.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "check/markup/aria_tables.hpp"
#include "check/markup/custom_elements.hpp"

namespace octavo::checker::markup {
namespace {

constexpr std::string_view aria_prefix = "aria-";

struct AriaHost {
  const AriaHosts* row = nullptr;
  std::vector<std::string_view> roles;
};

struct AriaIndex {
  std::vector<std::string_view> role_names;
  std::vector<std::string_view> role_states = words(aria_role_states);
  std::unordered_map<std::string_view, const AriaRoles*> roles;
  std::unordered_map<std::string_view, AriaHost> hosts;

  explicit AriaIndex(Spec spec) {
    add(aria_roles, aria_hosts);
    if (spec == Spec::epub34) {
      add(newer_aria_roles, newer_aria_hosts);
      roles.erase(dropped_aria_role);
      std::erase(role_names, dropped_aria_role);
    }
  }

  void add(std::span<const AriaRoles> role_rows, std::span<const AriaHosts> host_rows) {
    for (const AriaRoles& row : role_rows) {
      for (const std::string_view name : words(row.names)) {
        role_names.push_back(name);
        roles[name] = &row;
      }
    }
    for (const AriaHosts& row : host_rows) {
      for (const std::string_view name : words(row.elements))
        hosts[name] = {&row, words(row.roles)};
    }
  }
};

template <Spec Edition>
const AriaIndex& aria_index() {
  static const AriaIndex index(Edition);
  return index;
}

std::string host_label(const xml::Tag& tag, AriaContext context) {
  if (tag.name.local == "a" && tag.has("href")) return "a.link";
  if (tag.name.local == "li" && context == AriaContext::in_menu) return "li.menu";
  if (tag.name.local == "meta" && tag.has("property") && context != AriaContext::in_head)
    return "meta.property";
  if (const std::string type = tag.name.local == "button" ? to_lower(tag.value("type")) : "";
      is_one_of(type, {"button", "reset", "submit"}))
    return "button." + type;
  if (tag.name.local == "input")
    return "input." + to_lower(trim(tag.attribute("type").value_or("text")));
  return std::string(tag.name.local);
}

RoleHint role_hint(const AriaIndex& index, std::string_view role) {
  const std::string published = fmt::format("doc-{}", role);
  const auto meant = index.roles.contains(published) ? std::optional<std::string_view>(published)
                                                     : probably_meant(trim(role), index.role_names);
  return {Suggestion(meant.value_or("")), words(role).size() > 1};
}

/// Null, after a finding, unless the element may have the role.
const AriaRoles* accepted_role(const AriaIndex& index, const xml::Tag& tag, std::string_view role,
                               const AriaHost* host, const Findings& findings) {
  const auto* const known = lookup(index.roles, role);
  if (known == nullptr) {
    findings.add(rule::aria_role_unknown, tag.span, role, role_hint(index, role));
    return nullptr;
  }
  if (host != nullptr && host->row->roles != "*" && !is_one_of(role, host->roles)) {
    findings.add(rule::aria_role_not_allowed, tag.span, role, tag.name.qualified, host->row->roles);
    return nullptr;
  }
  return *known;
}

void check_aria_states(const AriaIndex& index, const xml::Tag& tag, std::string_view allowed,
                       const Findings& findings) {
  for (const xml::Attribute& attribute : tag.attributes) {
    const std::string_view name = attribute.name.qualified;
    if (!name.starts_with(aria_prefix)) continue;
    const std::string_view state = name.substr(aria_prefix.size());
    if (!is_one_of(state, index.role_states) || has_word(allowed, state)) continue;
    // On embed, the others pass for parameters of the plug-in.
    if (tag.name.local == "embed" && state != "expanded") continue;
    findings.add(rule::aria_state_not_allowed, tag.span, name, tag.name.qualified,
                 RoleInForce{std::string(tag.value("role"))});
  }
}

// A native checkbox or radio button that stands for another widget keeps its own state.
bool is_checked_natively(std::string_view label, std::string_view role) {
  return (label == "input.checkbox" && role != "checkbox") ||
         (label == "input.radio" && role != "radio");
}

bool speaks_aria(const xml::Attribute& attribute) {
  return attribute.name.qualified == "role" || attribute.name.qualified.starts_with(aria_prefix);
}

}  // namespace

bool is_aria_role(std::string_view name) { return aria_index<Spec::epub33>().roles.contains(name); }

bool may_have_role(const xml::Tag& tag, std::string_view role) {
  const AriaHost* host =
      lookup(aria_index<Spec::epub33>().hosts, host_label(tag, AriaContext::other));
  return host == nullptr || host->row->roles == "*" || is_one_of(role, host->roles);
}

void check_aria(const xml::Tag& tag, AriaContext context, Spec spec, const Findings& findings) {
  if (std::ranges::none_of(tag.attributes, speaks_aria)) return;
  if (is_custom_element(tag.name)) return;

  const AriaIndex& index =
      spec == Spec::epub34 ? aria_index<Spec::epub34>() : aria_index<Spec::epub33>();
  const std::string label = host_label(tag, context);
  const AriaHost* host = lookup(index.hosts, label);
  const auto name = tag.attribute("role");
  if (!name)
    return check_aria_states(index, tag, host != nullptr ? host->row->states : "", findings);

  const AriaRoles* role = accepted_role(index, tag, *name, host, findings);
  if (role == nullptr) return;
  if (is_checked_natively(label, *name) && *name != "option") {
    return check_aria_states(index, tag, replace_all(role->states, "checked", ""), findings);
  }
  check_aria_states(index, tag, role->states, findings);
  for (const std::string_view state : words(role->required_states)) {
    const std::string attribute = std::string(aria_prefix).append(state);
    if (!tag.has(attribute)) findings.add(rule::aria_state_missing, tag.span, *name, attribute);
  }
}

}  // namespace octavo::checker::markup
