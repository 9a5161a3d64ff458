#include <set>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/manifest.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_section_items(FaultyPackage& opf) {
  const opf::Package& package = opf.package;
  // A page that comes again after another is more than a section of the page before it.
  std::set<const opf::Item*> recurring;
  const opf::Item* before = nullptr;
  for (const opf::Itemref& itemref : package.spine.items) {
    const opf::Item* item = package.item_by_id(itemref.idref);
    if (item == nullptr) continue;
    if (before == nullptr || before->target.path != item->target.path) recurring.insert(item);
    before = item;
  }
  std::vector<const opf::Item*> sections;
  for (const opf::Item& item : package.manifest.items) {
    if (!item.target.fragment || !item.properties.empty() || recurring.contains(&item) ||
        package.item_by_path(item.target.path) == &item || !opf.mending.draft.has(item.target.path))
      continue;
    sections.push_back(&item);
    opf.note("removed an item for a mere section of {}", item.target.path);
  }
  opf.remove_items(sections);
}

Prospect if_section(const Fault& fault) { return possible_if(contains(fault[key::path], "#")); }

}  // namespace

extern constexpr Repair remove_section_item{
    .name = "remove-section-item",
    .stage = Stage::prolog,
    .summary =
        "Removes an item for a section of a page from the manifest, and from the spine where it "
        "follows that page.",
    .bad = R"(<item id="c1" href="c1.xhtml"/><item id="s2" href="c1.xhtml#s2"/>)",
    .good = R"(<item id="c1" href="c1.xhtml"/>)",
    .answers = {{rule::listed_file_missing, if_section}},
    .apply = in_each_package<drop_section_items>};

}  // namespace octavo::repair
