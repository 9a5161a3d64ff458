#include <string_view>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/xml.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Makes all that names an item by a key of `new_ids` name its value.
void redirect_item_ids(FaultyPackage& opf, const StringMap<std::string_view>& new_ids) {
  for (const xml::Element* element : opf.package.element->descendants()) {
    for (const std::string_view name : {"content", "fallback", "fallback-style", "handler", "idref",
                                        "media-overlay", "refines", "toc"}) {
      if (name == "content" && element->value("name") != "cover") continue;
      std::string_view value = element->value(name);
      const bool has_hash = drop_prefix(value, "#");
      if (const auto* id = lookup(new_ids, value))
        opf.splices.set_attribute(*element, name, fmt::format("{}{}", has_hash ? "#" : "", *id));
    }
  }
}

void merge_twin_items(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  const opf::Package& package = opf.package;
  StringMap<std::string_view> new_ids;
  for (const opf::Item& item : package.manifest.items) {
    const opf::Item* first = item.href.empty() ? nullptr : package.item_by_path(item.target.path);
    if (first == nullptr || first == &item || first->id.empty()) continue;
    if (package.item_by_id(item.id) == &item && !item.id.empty()) {
      if (package.item_by_id(first->id) != first) continue;
      new_ids.emplace(item.id, first->id);
    }
    for (const std::string_view property : words(item.properties))
      opf.editor.set_property(*first, property);
    for (const std::string_view name : {"fallback", "media-overlay"}) {
      if (item.element->has(name) && !first->element->has(name))
        opf.splices.set_attribute(*first->element, name, item.element->value(name));
    }
    opf.splices.remove(*item.element);
    opf.note("merged a second item for {} into the first", item.target.path);
  }
  redirect_item_ids(opf, new_ids);
}

}  // namespace

extern constexpr Repair merge_repeated_item{
    .name = "merge-repeated-item",
    .stage = Stage::manifest,
    .summary =
        "Leaves one item for a file that is listed twice, with the properties and the uses of "
        "both.",
    .bad = R"(<item id="a" href="a.png"/><item id="b" href="a.png" properties="cover-image"/>)",
    .good = R"(<item id="a" href="a.png" properties="cover-image"/>)",
    .answers = {{rule::resource_listed_twice, perhaps}, {rule::id_shared, if_in_package}},
    .apply = in_each_package<merge_twin_items>};

}  // namespace octavo::repair
