#include "audit/rules/rules.hpp"

namespace octavo::auditor {

void audit_page(PageAudit& audit) {
  if (audit.page.nodes().empty()) return;
  gather_facts(audit);
  audit_images(audit);
  if (audit.page.document().root().name.local != "html") return;
  for (const auto rules : {audit_head_and_keys, audit_languages, audit_roles, audit_states,
                           audit_nesting, audit_landmarks, audit_names, audit_structure,
                           audit_tables, audit_forms, audit_appearance}) {
    rules(audit);
  }
}

}  // namespace octavo::auditor
