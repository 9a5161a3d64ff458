#include <string>
#include <unordered_map>
#include <unordered_set>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

// MathML Core lets any element have these, and MathML 3 only an element whose job that is.
void move_to_mstyle_in(Revision& revision) {
  std::unordered_map<Node*, Node*> wrappers;
  std::unordered_set<Node*> parents;
  for (const Fault& fault : revision.faults()) {
    Node* node = revision.tree().element_at(fault.span);
    if (node == nullptr) continue;
    Node*& style = wrappers[node];
    if (style == nullptr) style = &revision.tree().new_element(xml::Ns::mathml, "mstyle", *node);
    const std::string& name = fault[key::attribute];
    style->set(name, node->value(name));
    node->remove(name);
    parents.insert(node->parent());
    revision.note("moved {} of <{}> to an <mstyle> around it", name, node->name().qualified);
  }
  for (Node* parent : parents) {
    for (Node* child : parent->take_children()) {
      Node* const* style = lookup(wrappers, child);
      if (style != nullptr) (*style)->append(*child);
      parent->append(style != nullptr ? **style : *child);
    }
  }
}

void move_attributes_to_mstyle(Mending& mending) {
  revise_files(mending, Looks::as_meant, move_to_mstyle_in);
}

Prospect if_inherited_in_formulas(const Fault& fault) {
  const auto [ns, local] = element_of(fault);
  return possible_if(
      ns == xml::Ns::mathml &&
      is_one_of(fault[key::attribute], {"dir", "displaystyle", "mathsize", "scriptlevel"}) &&
      local.starts_with('m') &&
      !is_one_of(local, {"math", "mglyph", "mlabeledtr", "mprescripts", "mtd", "mtr"}));
}

}  // namespace

extern constexpr Repair move_attribute_to_mstyle{
    .name = "move-attribute-to-mstyle",
    .stage = Stage::attributes,
    .summary =
        "Moves displaystyle and its kin from an element of a formula to an mstyle around it.",
    .bad = R"(<mfrac displaystyle="true">...</mfrac>)",
    .good = R"(<mstyle displaystyle="true"><mfrac>...</mfrac></mstyle>)",
    .answers = {{rule::attribute_not_allowed, if_inherited_in_formulas}},
    .apply = move_attributes_to_mstyle};

}  // namespace octavo::repair
