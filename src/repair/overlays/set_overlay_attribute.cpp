#include <map>
#include <string>

#include "check/catalogue/manifest.hpp"
#include "check/catalogue/overlay.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void name_overlays(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    std::map<const xml::Element*, std::string> overlays;  // empty for none
    for (const Fault& fault : mending.faults_in(page.path())) {
      std::string& id = overlays[page.element_at(fault.span)];
      if (fault.is(rule::overlay_attribute_missing)) id = fault[key::id];
      if (fault.is(rule::overlay_attribute_wrong)) id = fault[key::other_id];
    }
    for (const xml::Element* item : page.elements()) {
      const std::string* id = lookup(overlays, item);
      if (id == nullptr) continue;
      if (id->empty()) {
        page.splices().remove_attribute(*item, "media-overlay");
        mending.note(page.path(), R"(removed media-overlay from "{}", which no overlay narrates)",
                     item->value("href"));
      } else {
        page.splices().set_attribute(*item, "media-overlay", *id);
        mending.note(page.path(), R"(named "{}" as the overlay of "{}")", *id, item->value("href"));
      }
    }
  });
}

}  // namespace

extern constexpr Repair set_overlay_attribute{
    .name = "set-overlay-attribute",
    .stage = Stage::properties,
    .summary = "Makes the item of each page name the overlay that narrates it, and no other.",
    .bad = R"(<item id="c1" href="c1.xhtml"/>)",
    .good = R"(<item id="c1" href="c1.xhtml" media-overlay="c1-audio"/>)",
    .answers = {{rule::overlay_attribute_missing, perhaps},
                {rule::overlay_attribute_wrong, perhaps},
                {rule::overlay_attribute_unfounded, perhaps},
                {rule::overlay_attribute_names_no_overlay, perhaps},
                {rule::overlay_on_other_resource, perhaps}},
    .apply = name_overlays};

}  // namespace octavo::repair
