#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// HTML §2.3.4.6: browsers take any separators, and fractions.
std::vector<std::string> coordinates_in(std::string_view coords) {
  const std::string spaced = replace_all(replace_all(coords, ",", " "), ";", " ");
  std::vector<std::string> numbers;
  for (const std::string_view word : words(spaced))
    numbers.push_back(std::to_string(
        parse_integer<int>(word.substr(0, word.find_first_not_of("-0123456789"))).value_or(0)));
  return numbers;
}

void settle_area(Revision& revision, Node& area, std::string_view shape) {
  std::vector<std::string> numbers = coordinates_in(area.value("coords"));
  const std::size_t needed = shape == "circle" ? 3
                             : shape == "poly" ? std::max<std::size_t>(6, numbers.size() / 2 * 2)
                                               : 4;
  if (numbers.size() < needed || (shape == "circle" && numbers[2].starts_with('-')))
    numbers.clear();  // it covered nothing
  numbers.resize(needed, "0");
  if (shape == "default") {
    area.remove("coords");
  } else {
    if (!is_one_of(shape, {"circle", "poly", "rect"})) area.set("shape", "rect");
    area.set("coords", join(numbers, ","));
  }
  revision.note("gave an <area> the coordinates that a browser reads");
}

void settle_maps_in_page(Revision& revision) {
  StringMap<int> uses;
  for (const Fault& fault : revision.faults()) {
    Node* node = revision.tree().element_at(fault.span);
    if (node == nullptr) continue;
    if (fault.is(rule::area_coordinates_invalid)) {
      settle_area(revision, *node, fault[key::other_value]);
    } else if (fault.is(rule::map_name_differs_from_id)) {
      Node& anchor = revision.tree().new_element(xml::Ns::xhtml, "span", *node);
      anchor.set("id", node->value("id"));
      node->prepend(anchor);
      node->remove("id");
      revision.note("moved the id of a <map> to an element inside it");
    } else if (!fault.is(rule::map_name_repeated)) {
      if (!node->remove("ismap")) node->comment_out();
      revision.note("{}", fault[key::needed_ancestor] == checker::NeededAncestor::map
                              ? "removed an <area>, which does nothing outside a <map>"
                              : "removed ismap, which does nothing outside a link");
    } else if (const int use = ++uses[fault[key::value]]; use > 1) {
      node->set("name", fmt::format("{}-{}", fault[key::value], use));
      revision.note(R"(renamed a second <map> "{}", which no image could use)", fault[key::value]);
    }
  }
}

void settle_image_maps(Mending& mending) {
  revise_files(mending, Looks::kept, settle_maps_in_page);
}

}  // namespace

extern constexpr Repair settle_image_map{
    .name = "settle-image-map",
    .safety = Safety::thorough,
    .stage = Stage::elements,
    .summary =
        "Writes the coordinates and names of image maps as browsers read them, and removes the "
        "parts that belong to no map.",
    .bad = R"(<area coords="0, 0, 10.5, 20" ...)",
    .good = R"(<area coords="0,0,10,20" ...)",
    .answers = {{rule::area_coordinates_invalid},
                {rule::map_name_differs_from_id},
                {rule::map_name_repeated},
                {rule::element_outside_required_ancestor}},
    .apply = settle_image_maps};

}  // namespace octavo::repair
