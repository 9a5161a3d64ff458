#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/default_looks.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

void move_attributes_to_css(Mending& mending) {
  revise_elements(mending, Looks::kept, [](Revision& revision, Node& node, const Fault& fault) {
    if (node.remove(fault[key::attribute]))
      revision.note("replaced {} of <{}> with the CSS, if any, that it came to",
                    fault[key::attribute], node.name().qualified);
  });
}

Prospect if_it_sets_the_look(const Fault& fault) {
  return certain_if(!html_element_of(fault).empty() && is_in_page(fault) && !is_required(fault) &&
                    sets_look(html_element_of(fault), fault[key::attribute]));
}

}  // namespace

extern constexpr Repair move_attribute_to_css{
    .name = "move-attribute-to-css",
    .stage = Stage::elements,
    .summary =
        "Says in CSS what an attribute such as align, bgcolor or cellpadding did, unless the "
        "book's own CSS overrode it.",
    .bad = R"(<p align="right">)",
    .good = R"(<p style="text-align: right">)",
    .answers = {{rule::attribute_not_allowed, if_it_sets_the_look},
                {rule::attribute_value_invalid, if_it_sets_the_look}},
    .apply = move_attributes_to_css};

}  // namespace octavo::repair
