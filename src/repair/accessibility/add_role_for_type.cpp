#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "audit/audit.hpp"
#include "audit/model/roles.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_aria.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

using NewRoles = std::vector<std::pair<const xml::Element*, std::string_view>>;

/// The roles of lists and tables are left out: they ask for others around them.
bool is_safe_to_add(const xml::Element& element, const auditor::Role& role) {
  constexpr std::size_t longest_page_label = 40;
  // Screen readers pass over what is inside a page break.
  if (role.has(auditor::Role::flattens) && (element.outer().size() > 10 * longest_page_label ||
                                            element.all_text().size() > longest_page_label)) {
    return false;
  }
  return role.parents.empty() && role.children.empty() && &role != &auditor::native_role(element) &&
         auditor::may_be_given(element, role);
}

NewRoles roles_called_for(const Page& page) {
  NewRoles roles;
  for (const xml::Element* element : page.elements()) {
    if (element->name.ns != xml::Ns::xhtml || element->has("role")) continue;
    for (const std::string_view term : words(element->value(xml::Ns::epub, "type"))) {
      const auditor::Role* role = auditor::role_for_type(term);
      if (role == nullptr || !is_safe_to_add(*element, *role)) continue;
      roles.emplace_back(element, role->name);
      break;
    }
  }
  return roles;
}

std::map<const Rule*, int> audit_counts(const Page& page, const NewRoles& roles,
                                        const Limits& limits) {
  xml::Splices splices(page.document().text());
  for (const auto& [element, role] : roles) splices.set_attribute(*element, "role", role);
  std::map<const Rule*, int> counts;
  for (const Fault& fault : auditor::audit_document(splices.apply(), {.limits = limits}).faults) {
    ++counts[fault.rule];
  }
  return counts;
}

// With a role, a section no longer keeps its headers and asides to itself, and two of a kind
// become landmarks that are alike. Where that happens, such elements go without.
NewRoles harmless_roles(const Page& page, const Limits& limits) {
  NewRoles roles = roles_called_for(page);
  std::map<const Rule*, int> before = audit_counts(page, {}, limits);
  const auto does_harm = [&] {
    return std::ranges::any_of(audit_counts(page, roles, limits), [&](const auto& count) {
      return count.second > before[count.first];
    });
  };
  for (const std::string_view spared : {"section article", "aside footer header nav"}) {
    if (!does_harm()) return roles;
    std::erase_if(roles,
                  [&](const auto& role) { return has_word(spared, role.first->name.local); });
  }
  return does_harm() ? NewRoles() : roles;
}

void add_roles_for_types(Mending& mending) {
  if (!PackageEditor(mending.draft, package_paths(mending.draft).front()).is_epub3()) return;
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    for (const auto& [element, role] : harmless_roles(page, mending.draft.limits())) {
      page.splices().set_attribute(*element, "role", role);
      mending.note(page.path(), "added role=\"{}\"", role);
    }
  });
}

}  // namespace

extern constexpr Repair add_role_for_type{
    .name = "add-role-for-type",
    .safety = Safety::accessibility,
    .summary = "Adds the role that says what epub:type does, where the element may have it.",
    .bad = R"(<section epub:type="chapter">)",
    .good = R"(<section epub:type="chapter" role="doc-chapter">)",
    .answers = {{rule::type_without_role, perhaps}},
    .apply = add_roles_for_types};

}  // namespace octavo::repair
