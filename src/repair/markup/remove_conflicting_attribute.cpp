#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

std::string_view attribute_to_drop(const Fault& fault) {
  if (fault.is(rule::aria_state_not_allowed)) return fault[key::attribute];
  if (fault.is(rule::microdata_value_missing)) return "itemprop";
  if (fault.is(rule::link_sizes_without_icon)) return "sizes";
  if (fault.is(rule::track_label_empty)) return "label";
  if (fault.is(rule::default_track_repeated)) return "default";
  if (fault.is(rule::pronunciation_nested)) return "ssml:ph";
  return "role";
}

/// A browser shows the last that is selected.
void select_one(Node& node, Node*& last) {
  if (node.is_html({"option"}) && node.has("selected")) {
    if (last != nullptr) last->remove("selected");
    last = &node;
  }
  for (Node* child : node.children()) select_one(*child, last);
}

void remove_conflicting_attributes(Mending& mending) {
  revise_elements(mending, Looks::kept, [](Revision& revision, Node& node, const Fault& fault) {
    if (fault.is(rule::select_with_several_choices)) {
      Node* last = nullptr;
      select_one(node, last);
      return revision.note("left one option of a <select> selected");
    }
    const std::string_view name = attribute_to_drop(fault);
    const std::string_view value = node.value(name);
    if (node.remove(name))
      revision.note_for_review(R"(removed {}="{}" from <{}>)", name, value, node.name().qualified);
  });
}

}  // namespace

extern constexpr Repair remove_conflicting_attribute{
    .name = "remove-conflicting-attribute",
    .safety = Safety::thorough,
    .stage = Stage::elements,
    .summary =
        "Removes an ARIA role or state, or another attribute, that does not go with its element or "
        "with the attributes around it.",
    .bad = R"(<section role="doc-footnote">)",
    .good = "<section>",
    .answers = {{rule::aria_role_unknown},
                {rule::aria_role_not_allowed},
                {rule::aria_state_not_allowed},
                {rule::aria_state_missing},
                {rule::microdata_value_missing},
                {rule::link_sizes_without_icon},
                {rule::track_label_empty},
                {rule::default_track_repeated},
                {rule::pronunciation_nested, perhaps},
                {rule::select_with_several_choices}},
    .apply = remove_conflicting_attributes};

}  // namespace octavo::repair
