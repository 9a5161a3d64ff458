#include <string_view>

#include "check/catalogue/references.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void match_properties_to_content(FaultyPackage& opf) {
  for (const Fault& fault : opf.mending.faults) {
    const opf::Item* item = opf.package.item_by_id(fault[key::id]);
    if (item == nullptr || item->target.path != fault.path)
      item = opf.package.item_by_path(fault.path);
    if (item == nullptr || !opf.editor.is_epub3()) continue;
    const std::string_view property = fault.is(rule::remote_resources_unused)
                                          ? "remote-resources"
                                          : std::string_view(fault[key::property]);
    const bool is_needed = fault.is(rule::property_not_declared);
    if (item->has_property(property) == is_needed) continue;
    opf.editor.set_property(*item, property, is_needed);
    opf.note(R"({} the property "{}" {} {})", is_needed ? "added" : "removed", property,
             is_needed ? "to" : "from", fault.path);
  }
}

}  // namespace

extern constexpr Repair set_item_properties{
    .name = "set-item-properties",
    .stage = Stage::properties,
    .summary = "Makes the properties of an item say what its document uses, no more and no less.",
    .bad = R"(<item href="formulas.xhtml" properties="svg"/>)",
    .good = R"(<item href="formulas.xhtml" properties="mathml"/>)",
    .answers = {{rule::property_not_declared},
                {rule::property_not_used},
                {rule::remote_resources_unused}},
    .apply = in_each_package<match_properties_to_content>};

}  // namespace octavo::repair
