#include <map>
#include <optional>
#include <vector>

#include "audit/model/text.hpp"
#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/audit_pages.hpp"

namespace octavo::auditor {
namespace {

/// The script of a long text shows in its start.
constexpr std::size_t bytes_of_a_sample = 200;

bool declares_language(const Node& node) {
  return node.element->has("lang") || node.element->attribute(xml::Ns::xml, "lang");
}

std::optional<std::string_view> unknown_language(const xml::Element& element) {
  for (const xml::Ns ns : {xml::Ns::none, xml::Ns::xml}) {
    const std::string_view tag = element.attribute(ns, "lang").value_or("");
    if (!tag.empty() && !names_a_language(tag)) return tag;
  }
  return std::nullopt;
}

/// The letters that each declaration of a language covers. Those under none are the root's.
std::map<const Node*, ScriptCount> letters_by_declaration(const Page& page) {
  std::map<const Node*, ScriptCount> counts;
  std::vector<const Node*> declared_by(page.nodes().size());
  for (const Node& node : page.nodes()) {
    const Node* declaration = declared_by[node.index] =
        node.parent == nullptr || declares_language(node) ? &node : declared_by[node.parent->index];
    const xml::Element& element = *node.element;
    if (page.style(node).is_hidden() || (!has_own_text(element) && element.value("alt").empty())) {
      continue;
    }
    ScriptCount& count = counts[declaration];
    if (is_html(node, {"code", "kbd", "pre", "samp", "tt"}) || element.name.ns != xml::Ns::xhtml) {
      continue;
    }
    count.add(clip(trim(element.text), bytes_of_a_sample));
    for (const xml::Element& child : element.children)
      count.add(clip(trim(child.tail), bytes_of_a_sample));
  }
  return counts;
}

/// What the root may be given: the body's language, else the book's unless the text belies it.
std::string_view likely_language(const PageAudit& audit, const ScriptCount& letters) {
  for (const Node* child = audit.page.nodes()[0].first_child(); child != nullptr;
       child = child->next) {
    if (is_html(*child, "body") && names_a_language(child->language)) return child->language;
  }
  return letters.script_against(audit.book_language).empty() ? audit.book_language : "";
}

void audit_root_language(PageAudit& audit, const ScriptCount& letters) {
  const Node& root = audit.page.nodes()[0];
  const std::string_view html = root.element->value("lang");
  const std::string_view xml = root.element->value(xml::Ns::xml, "lang");
  if (html.empty() && xml.empty()) {
    audit.report(rule::page_without_language, root, likely_language(audit, letters));
  }
  if (const auto tag = unknown_language(*root.element)) {
    audit.report(rule::page_language_unknown, root, *tag);
  } else if (!html.empty() && !xml.empty() && primary_language(html) != primary_language(xml)) {
    audit.report(rule::page_languages_differ, root, html, xml);
  }
}

}  // namespace

void audit_languages(PageAudit& audit) {
  std::map<const Node*, ScriptCount> counts = letters_by_declaration(audit.page);
  audit_root_language(audit, counts[audit.page.nodes().data()]);
  for (const auto& [node, letters] : counts) {
    audit.facts.letters.add(letters);
    if (const auto tag = unknown_language(*node->element); tag && node->parent != nullptr) {
      audit.report(rule::passage_language_unknown, *node, *tag);
    }
    if (const std::string_view script = letters.script_against(node->language); !script.empty()) {
      audit.report(rule::language_against_script, *node, node->language, script);
    }
  }
}

}  // namespace octavo::auditor
