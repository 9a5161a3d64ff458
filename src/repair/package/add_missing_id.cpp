#include <cstddef>
#include <string>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/href.hpp"

namespace octavo::repair {
namespace {

void supply_ids(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    StringSet taken;
    for (const xml::Element* element : page.elements()) taken.emplace(element->value("id"));
    std::size_t number = 0;
    for (const Fault& fault : mending.faults_in(page.path())) {
      const xml::Element* element = page.element_at(fault.span);
      if (element == nullptr) continue;
      std::string id;
      while (id.empty() || taken.contains(id))
        id = fmt::format("{}-{}", element->name.local, ++number);
      page.splices().set_attribute(*element, "id", id);
      mending.note(page.path(), "gave a <{}> an id", element->name.qualified);
    }
    // An item without an id was not looked at, and nor was its file.
    if (page.document().root().name.local != "package") return;
    for (const Fault& fault : mending.faults_in(page.path())) {
      if (const xml::Element* item = page.element_at(fault.span))
        mending.revealed.insert(resolve_href(page.path(), item->value("href")).path);
    }
  });
}

Prospect if_id_lacks(const Fault& fault) {
  if (fault[key::attribute] != "id") return Prospect::none;
  return is_about(fault, {"item"}) ? Prospect::possible
                                   : certain_if(is_about(fault, {"navPoint", "navTarget"}));
}

}  // namespace

extern constexpr Repair add_missing_id{
    .name = "add-missing-id",
    .stage = Stage::manifest,
    .summary = "Gives an id to an item of the manifest or an entry of the NCX that has none.",
    .bad = R"(<navPoint playOrder="1">)",
    .good = R"(<navPoint playOrder="1" id="navPoint-1">)",
    .answers = {{rule::attribute_missing, if_id_lacks}},
    .apply = supply_ids};

}  // namespace octavo::repair
