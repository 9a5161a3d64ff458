#include <string>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

void remove_empty_attributes(Mending& mending) {
  revise_elements(mending, Looks::kept, [](Revision& revision, Node& node, const Fault& fault) {
    if (node.remove(fault[key::attribute]))
      revision.note("removed the empty {} from <{}>", fault[key::attribute], node.name().qualified);
  });
}

Prospect if_empty_and_optional(const Fault& fault) {
  const std::string& name = fault[key::attribute];
  const std::string& value = fault[key::quotation].text;
  // An attribute that stood without a value has got its name for one, to be well-formed.
  if ((!is_blank(value) && value != name) || is_required(fault) ||
      (is_reference(name) && name != "id"))
    return Prospect::none;
  // These say something by being there.
  return certain_if(is_in_page(fault) &&
                    !is_one_of(name, {"border", "declare", "defer", "ismap", "nohref"}));
}

}  // namespace

extern constexpr Repair remove_empty_attribute{
    .name = "remove-empty-attribute",
    .stage = Stage::attributes,
    .summary = "Removes an optional attribute that has no value.",
    .bad = R"(<td rowspan="" colspan="">)",
    .good = "<td>",
    .answers = {{rule::attribute_value_invalid, if_empty_and_optional}},
    .apply = remove_empty_attributes};

}  // namespace octavo::repair
