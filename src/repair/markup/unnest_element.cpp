#include <ranges>
#include <string>
#include <unordered_set>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "repair/markup/default_looks.hpp"
#include "repair/markup/revision.hpp"
#include "repair/markup/stand_ins.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

using NodeSet = std::unordered_set<const Node*>;

/// Gives each run of what is inside `node` a link of its own, except for the `controls`, and for
/// the elements on the way to them, which are treated likewise.
void spread_link(Revision& revision, Node& node, const std::vector<xml::Attribute>& link,
                 const NodeSet& controls, const NodeSet& ways) {
  Node* piece = nullptr;
  for (Node* child : node.take_children()) {
    if (controls.contains(child) || ways.contains(child) || is_block(child->name())) {
      piece = nullptr;
      if (!controls.contains(child)) spread_link(revision, *child, link, controls, ways);
    } else if (piece == nullptr && !child->is_blank()) {
      node.append(*(piece = &revision.tree().new_element(xml::Ns::xhtml, "a", node)));
      for (const auto& [name, value] : link) piece->set(name.qualified, value);
    }
    (piece != nullptr ? *piece : node).append(*child);
  }
}

void part_link(Revision& revision, Node& outer, const NodeSet& controls, const NodeSet& ways) {
  std::vector<xml::Attribute> link;
  for (const std::string_view name : {"href", "rel", "target"}) {
    if (outer.has(name)) link.push_back(*outer.attribute(name));
  }
  if (outer.has("href")) spread_link(revision, outer, link, controls, ways);
  if (outer.has("name") && !outer.has("id")) outer.set("id", outer.value("name"));
  for (const std::string_view name : {"href", "rel"}) outer.remove(name);
  retire(revision, outer, {xml::Ns::xhtml, "span"});
}

Node* ancestor_named(const Node& node, std::string_view name) {
  Node* ancestor = node.parent();
  while (ancestor != nullptr && ancestor->html_name() != name) ancestor = ancestor->parent();
  return ancestor;
}

void make_plain(Revision& revision, Node& node) {
  spell_out(revision, node);
  if (node.is_html({"a"}) && node.has("name") && !node.has("id"))
    node.set("id", node.value("name"));
  retire(revision, node, {xml::Ns::xhtml, plain_element_for(node)});
}

void unnest_in_page(Revision& revision) {
  NodeSet controls;
  NodeSet ways;
  Nodes links;
  for (const Fault& fault : revision.faults()) {
    Node* inner = revision.tree().element_at(fault.span);
    if (inner == nullptr) continue;
    const std::string& around = fault[key::other_element];
    Node* outer = ancestor_named(*inner, around);
    if (around == "svg:title") {
      revision.note("left only the text of <{}> in the title of a drawing",
                    inner->name().qualified);
      inner->set_text(inner->all_text());
      retire(revision, *inner, {xml::Ns::xhtml, "span"});
    } else if (outer != nullptr && around == "a" &&
               (!inner->is_html({"a"}) || inner->has("href"))) {
      controls.insert(inner);
      for (Node* way = inner->parent(); way != outer->parent() && ways.insert(way).second;)
        way = way->parent();
      links.push_back(outer);
    } else if (outer != nullptr) {
      make_plain(revision, is_one_of(around, {"button", "caption"}) ? *outer : *inner);
    }
  }
  // From the inside out, so that a link in a link in a link is parted before the one around it.
  for (Node* link : links | std::views::reverse) {
    if (link->is_html({"a"})) part_link(revision, *link, controls, ways);
  }
}

void unnest_elements(Mending& mending) { revise_files(mending, Looks::kept, unnest_in_page); }

}  // namespace

extern constexpr Repair unnest_element{
    .name = "unnest-element",
    .safety = Safety::thorough,
    .stage = Stage::elements,
    .summary =
        "Parts a link around the link or control inside it, and makes a span or div of any other "
        "element that may not be inside the one around it.",
    .bad = R"(<a href="a">x <a href="b">y</a></a>)",
    .good = R"(<span class="was-a"><a href="a">x </a><a href="b">y</a></span>)",
    .answers = {{rule::element_inside_excluded_ancestor}},
    .apply = unnest_elements};

}  // namespace octavo::repair
