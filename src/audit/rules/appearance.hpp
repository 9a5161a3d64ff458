#pragma once

#include "audit/model/colors.hpp"
#include "audit/rules/rules.hpp"

// The rules that go by computed style. They concern sighted readers, so aria-hidden exempts
// nothing.
namespace octavo::auditor {

void audit_contrast(PageAudit& audit, const Backdrops& backdrops);
void audit_links_in_text(PageAudit& audit, const Backdrops& backdrops);

inline bool is_seen(const ComputedStyle& style) {
  return !style.is_hidden() && !style.out_of_sight;
}

}  // namespace octavo::auditor
