#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void drop_unresolved_ids(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    std::map<std::pair<const xml::Element*, std::string_view>, StringSet> unresolved;
    for (const Fault& fault : mending.faults_in(page.path())) {
      unresolved[{page.element_at(fault.span), fault[key::attribute]}].insert(fault[key::id]);
      mending.note(page.path(), R"(took "{}", which names nothing suitable, out of {})",
                   fault[key::id], fault[key::attribute]);
    }
    for (const auto& entry : unresolved) {
      const auto& [element, name] = entry.first;
      const xml::Attribute* attribute =
          element != nullptr ? page.attribute_of(*element, name) : nullptr;
      if (attribute == nullptr) continue;
      std::vector<std::string_view> ids = words(attribute->value);
      // The value as a whole is the culprit if none of its words is.
      if (std::erase_if(ids, [&](std::string_view id) { return entry.second.contains(id); }) == 0 ||
          ids.empty()) {
        page.splices().remove_attribute(*element, name);
      } else {
        page.splices().set_attribute(*element, name, join(ids, " "));
      }
    }
  });
}

Prospect sure_if_optional(const Fault& fault) {
  return fault[key::attribute].starts_with("aria-") ||
                 is_one_of(fault[key::attribute], {"for", "form", "headers", "list"})
             ? Prospect::certain
             : Prospect::possible;
}

}  // namespace

extern constexpr Repair remove_id_reference{
    .name = "remove-id-reference",
    .stage = Stage::properties,
    .summary =
        "Takes an id that the document lacks out of an attribute such as headers or "
        "aria-describedby, where browsers ignore it.",
    .bad = R"(<td headers="year lost">)",
    .good = R"(<td headers="year">)",
    .answers = {{rule::id_reference_unresolved, sure_if_optional}},
    .apply = drop_unresolved_ids};

}  // namespace octavo::repair
