#include <algorithm>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/prefixes.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_malformed_terms(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    StringSet malformed;
    for (const Fault& fault : mending.faults_in(page.path()))
      malformed.insert(fault[key::property]);
    for (const xml::Element* element : page.elements()) {
      const auto type = std::ranges::find_if(element->attributes, [](const xml::Attribute& each) {
        return each.name.is(xml::Ns::epub, "type");
      });
      if (type == element->attributes.end()) continue;
      std::vector<std::string_view> terms = words(type->value);
      if (std::erase_if(terms, [&](std::string_view term) { return malformed.contains(term); }) ==
          0)
        continue;
      if (terms.empty()) {
        page.splices().remove_attribute(*element, type->name.qualified);
      } else {
        page.splices().set_attribute(*element, type->name.qualified, join(terms, " "));
      }
      mending.note_for_review(page.path(), R"(took what is no term out of epub:type="{}")",
                              type->value);
    }
  });
}

Prospect if_in_content(const Fault& fault) { return possible_if(!is_in_package(fault)); }

}  // namespace

extern constexpr Repair remove_malformed_term{
    .name = "remove-malformed-term",
    .safety = Safety::thorough,
    .stage = Stage::properties,
    .summary = "Takes a word out of epub:type that cannot be a term of any vocabulary.",
    .bad = R"(epub:type="chapter z3998:")",
    .good = R"(epub:type="chapter")",
    .answers = {{rule::property_malformed, if_in_content},
                {rule::prefix_undeclared, if_in_content}},
    .apply = drop_malformed_terms};

}  // namespace octavo::repair
