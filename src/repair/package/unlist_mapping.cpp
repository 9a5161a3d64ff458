#include <vector>

#include "check/catalogue/renditions.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_mapping_items(FaultyPackage& opf) {
  std::vector<const opf::Item*> items = opf.faulty(opf.package.manifest.items);
  std::erase_if(items,
                [&](const opf::Item* item) { return opf.package.itemref_of(*item) != nullptr; });
  for (const opf::Item* item : items)
    opf.note("removed the item for {}, which belongs to no rendition", item->target.path);
  opf.remove_items(items);
}

}  // namespace

extern constexpr Repair unlist_mapping{
    .name = "unlist-mapping",
    .stage = Stage::prolog,
    .summary =
        "Takes the mapping between renditions out of a manifest, where it is mistaken for a page.",
    .bad = R"(<item id="map" href="../mapping.xhtml"/>)",
    .good = "(no such item)",
    .answers = {{rule::mapping_document_in_manifest, perhaps}},
    .apply = in_each_package<drop_mapping_items>};

}  // namespace octavo::repair
