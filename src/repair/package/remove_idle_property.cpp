#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/prefixes.hpp"
#include "check/catalogue/spine.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_faulty_words(FaultyPackage& opf, const opf::Written& part) {
  for (const Fault& fault : opf.faults_of(part)) {
    const bool conflicts = fault.is(rule::spine_overrides_conflict);
    const std::string& property = fault[conflicts ? key::other_property : key::property];
    if (!has_word(part.element->value("properties"), property)) continue;
    opf.editor.set_property(part, property, false);
    if (conflicts && property == fault[key::property]) opf.editor.set_property(part, property);
    opf.note(R"(removed the property "{}", which has no effect there)", property);
  }
}

/// Reading systems take the first item that has it.
void keep_first_holder(FaultyPackage& opf, std::string_view property) {
  const opf::Item* first = opf.package.first_item_with(property);
  for (const opf::Item& item : opf.package.manifest.items) {
    if (&item == first || !item.has_property(property)) continue;
    opf.editor.set_property(item, property, false);
    opf.note_for_review(R"(left the property "{}" to {} alone)", property, first->target.path);
  }
}

void drop_idle_properties(FaultyPackage& opf) {
  for (const opf::Item* item : opf.faulty(opf.package.manifest.items))
    drop_faulty_words(opf, *item);
  for (const opf::Itemref* itemref : opf.faulty(opf.package.spine.items))
    drop_faulty_words(opf, *itemref);
  if (!opf.mending.changes.all().empty()) return;  // that may have left only one holder
  for (const Fault& fault : opf.faults) {
    if (fault.is(rule::item_property_repeated)) keep_first_holder(opf, fault[key::property]);
  }
}

Prospect if_no_name(const Fault& fault) {
  return possible_if(is_in_package(fault) && !xml::is_ncname(fault[key::prefix]));
}

}  // namespace

extern constexpr Repair remove_idle_property{
    .name = "remove-idle-property",
    .stage = Stage::properties,
    .summary =
        "Takes from an item or itemref a property that reading systems ignore: one that is "
        "unknown, is for another kind of file, or comes second to its rival.",
    .bad = R"(<item href="a.css" media-type="text/css" properties="svg"/>)",
    .good = R"(<item href="a.css" media-type="text/css"/>)",
    .answers = {{rule::item_property_for_other_type, perhaps},
                {rule::package_property_undefined, perhaps},
                {rule::property_malformed, if_in_package},
                {rule::prefix_undeclared, if_no_name},
                {rule::item_property_repeated, perhaps},
                {rule::spine_overrides_conflict, perhaps},
                {rule::layout_override_in_roll, perhaps}},
    .apply = in_each_package<drop_idle_properties>};

}  // namespace octavo::repair
