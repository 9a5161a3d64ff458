#include <ranges>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"
#include "repair/markup/stand_ins.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// All that a browser does with them, CSS can say. The first are gone from HTML 5, the others came
/// with it or were left out of XHTML 1.1.
bool has_exact_equivalent(std::string_view element) {
  return is_one_of(
      element,
      {"acronym", "big",   "blink", "center",     "dir",     "font",   "nobr",   "strike", "tt",
       "article", "aside", "data",  "figcaption", "figure",  "footer", "header", "hgroup", "main",
       "mark",    "menu",  "nav",   "s",          "section", "time",   "u",      "wbr"});
}

/// A browser knows nothing of o:p or st1:place, and shows what is in them.
bool is_foreign(const Node& node) {
  return node.name().ns == xml::Ns::other && !node.parent()->html_name().empty() &&
         !node.parent()->is_html({"head", "html"});
}

std::string_view successor_of(Revision& revision, const Node& node) {
  if (node.is_html({"acronym"})) return "abbr";
  if (node.is_html({"dir", "menu"})) return "ul";
  const bool has_s =
      revision.grammar().definition_of({.ns = xml::Ns::xhtml, .local = "s"}) != nullptr;
  return node.is_html({"strike"}) && has_s ? "s" : plain_element_for(node);
}

// The checker says nothing of an unknown element that is inside another. From the inside out, since
// what an element holds decides what it becomes.
void replace_from(Revision& revision, Node& node) {
  const auto is_obsolete = [&](const Node& each) {
    return each.is_element() && revision.grammar().definition_of(each.name()) == nullptr &&
           (has_exact_equivalent(each.html_name()) || each.name().ns == xml::Ns::other);
  };
  for (Node* child : node.children()) {
    if (is_obsolete(*child)) replace_from(revision, *child);
  }
  if (node.is_html({"wbr"}) && node.children().empty()) node.set_text("\u200B");
  retire(revision, node, {xml::Ns::xhtml, successor_of(revision, node)});
}

void replace_in_page(Revision& revision) {
  for (const Fault& fault : revision.faults() | std::views::reverse) {
    Node* node = revision.tree().element_at(fault.span);
    if (node != nullptr && fault.is(rule::element_misplaced)) node = node->parent();
    if (node != nullptr && node->parent() != nullptr &&
        (has_exact_equivalent(node->html_name()) || is_foreign(*node)))
      replace_from(revision, *node);
  }
}

void replace_obsolete_elements(Mending& mending) {
  revise_files(mending, Looks::kept, replace_in_page);
}

Prospect if_obsolete(const Fault& fault) {
  return possible_if(is_in_page(fault) && (has_exact_equivalent(fault[key::element]) ||
                                           contains(fault[key::element], ":")));
}

/// HTML once let it hold several headings.
Prospect if_in_heading_group(const Fault& fault) {
  return possible_if(fault[key::parent].name() == "hgroup");
}

}  // namespace

extern constexpr Repair replace_obsolete_element{
    .name = "replace-obsolete-element",
    .stage = Stage::elements,
    .summary =
        "Replaces an element that the book's version of EPUB lacks, such as font, center or in "
        "EPUB 2 section, with one that looks the same.",
    .bad = R"(<font color="red">)",
    .good = R"(<span class="was-font" style="color: red">)",
    .answers = {{rule::element_unknown, if_obsolete},
                {rule::element_misplaced, if_in_heading_group}},
    .apply = replace_obsolete_elements};

}  // namespace octavo::repair
