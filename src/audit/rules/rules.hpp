#pragma once

#include <string_view>

#include "audit/model/names.hpp"
#include "audit/model/page.hpp"
#include "audit/rules/page_facts.hpp"
#include "check/findings.hpp"

// The rules for one content document.
namespace octavo::auditor {

struct PageAudit {
  const Page& page;
  checker::Findings findings;
  PageFacts& facts;
  std::string_view book_language;
  const Limits& limits;
  Names names{page};

  /// At the element's start tag.
  template <typename Entry, typename... Values>
  void report(const Entry& rule, const Node& node, const Values&... values) {
    findings.add(rule, node.element->span, values...);
    if (rule.criterion != nullptr && rule.severity == Severity::error) {
      facts.contents.add(rule.criterion->level == WcagLevel::a ? Content::failure_of_level_a
                                                               : Content::failure_of_level_aa);
    }
  }
};

/// All of those below, for XHTML. Of SVG only the facts are gathered.
void audit_page(PageAudit& audit);

void audit_head_and_keys(PageAudit& audit);
void audit_languages(PageAudit& audit);
void audit_roles(PageAudit& audit);
void audit_states(PageAudit& audit);
void audit_nesting(PageAudit& audit);
void audit_landmarks(PageAudit& audit);
void audit_names(PageAudit& audit);
void audit_images(PageAudit& audit);
void audit_structure(PageAudit& audit);
void audit_tables(PageAudit& audit);
void audit_forms(PageAudit& audit);
void audit_appearance(PageAudit& audit);

void gather_facts(PageAudit& audit);
void gather_navigation(PageAudit& audit);
void gather_survey(PageAudit& audit);

/// Whether a title is the name of a file, or one that a program left behind.
bool is_stand_in_title(std::string_view title);

}  // namespace octavo::auditor
