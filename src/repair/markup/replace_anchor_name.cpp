#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// Links to the name keep working. If two elements have one name, they lead to the id or the first.
void make_ids_of_names(Revision& revision) {
  StringSet ids;
  for (const Node* node : revision.tree().sources()) ids.emplace(node->value("id"));
  for (const Fault& fault : revision.faults()) {
    Node* node = revision.tree().element_at(fault.span);
    if (node == nullptr) continue;
    const std::string_view name = node->value("name");
    node->remove("name");
    if (name.empty() || !ids.emplace(name).second) {
      revision.note("removed the name of <{}>, which added nothing", node->name().qualified);
      continue;
    }
    Node* bearer = node;
    if (node->has("id") && !node->is_html({"map"})) {
      bearer = &revision.tree().new_element(xml::Ns::xhtml, "span", *node);
      node->prepend(*bearer);
    }
    bearer->set("id", name);
    revision.note("made the name of <{}> an id", node->name().qualified);
  }
}

void replace_anchor_names(Mending& mending) {
  revise_files(mending, Looks::kept, make_ids_of_names);
}

Prospect if_anchor_name(const Fault& fault) {
  return certain_if(fault[key::attribute] == "name" &&
                    is_one_of(html_element_of(fault), {"a", "map"}));
}

Prospect if_invalid_anchor_name(const Fault& fault) {
  return possible_if(fault[key::attribute] == "name" && html_element_of(fault) == "a");
}

}  // namespace

extern constexpr Repair replace_anchor_name{
    .name = "replace-anchor-name",
    .stage = Stage::spine,
    .summary =
        "Makes the name of an anchor or an image map its id, so that links to it keep working.",
    .bad = R"(<a name="note1">)",
    .good = R"(<a id="note1">)",
    .answers = {{rule::attribute_not_allowed, if_anchor_name},
                {rule::attribute_value_invalid, if_invalid_anchor_name}},
    .apply = replace_anchor_names};

}  // namespace octavo::repair
