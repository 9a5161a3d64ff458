#include <string>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

void supply_attributes(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& node, const Fault& fault) {
    const std::string& name = fault[key::attribute];
    std::string_view value = neutral_value(element_of(fault), name).value_or(node.value("id"));
    if (name == "alt") value = node.value("title");
    if (name == "name" && value.empty()) return;
    node.set(name, value);
    const bool is_guess = is_one_of(name, {"alt", "label"}) || value == "100%";
    revision.add_note(fmt::format(R"(set {}="{}" on <{}>)", name, value, node.name().qualified),
                      is_guess);
  });
}

Prospect if_it_has_a_neutral_value(const Fault& fault) {
  if (html_element_of(fault) == "map") return possible_if(fault[key::attribute] == "name");
  if (!neutral_value(element_of(fault), fault[key::attribute])) return Prospect::none;
  return is_in_page(fault) ? Prospect::certain : Prospect::possible;
}

}  // namespace

extern constexpr Repair supply_attribute{
    .name = "supply-attribute",
    .stage = Stage::elements,
    .summary =
        "Adds a required attribute that has a neutral value. An image gets its title, or nothing, "
        "as its alt, which is for a person to review.",
    .bad = R"(<img src="map.png"/>)",
    .good = R"(<img src="map.png" alt=""/>)",
    .answers = {{rule::attribute_missing, if_it_has_a_neutral_value}},
    .apply = supply_attributes};

}  // namespace octavo::repair
