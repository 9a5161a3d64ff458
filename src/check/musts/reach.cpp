// EPUB 3.3 §5.7.2: a reader can get to all non-linear content.
#include <algorithm>
#include <cstddef>
#include <vector>

#include "check/catalogue/musts.hpp"
#include "check/musts/parts.hpp"
#include "check/musts/unfollowed.hpp"

namespace octavo::checker {
namespace {

/// Whether a reading system offers the item without a link to it.
bool is_way_in(const opf::Package& package, const opf::Item& item) {
  const opf::Itemref* itemref = package.itemref_of(item);
  return (itemref != nullptr && itemref->linear) || item.has_property("nav") ||
         item.id == package.spine.toc;
}

/// Parallel to the manifest. Empty if a script or a CFI may lead anywhere.
std::vector<bool> reachable_items(const opf::Package& package, std::span<const Facts> facts) {
  std::vector<bool> reached(facts.size());
  std::vector<std::size_t> to_visit;
  const auto reach = [&](const opf::Item* item) {
    if (item == nullptr || reached[package.position_of(*item)]) return;
    reached[package.position_of(*item)] = true;
    to_visit.push_back(package.position_of(*item));
  };
  for (const opf::Item& item : package.manifest.items) {
    if (is_way_in(package, item)) reach(&item);
  }
  for (const opf::GuideReference& entry : package.guide.references)
    reach(package.item_by_path(entry.target.path));
  while (!to_visit.empty()) {
    const std::size_t position = to_visit.back();
    to_visit.pop_back();
    const Facts& own = facts[position];
    if (own.runs_script) return {};
    reach(package.item_by_id(package.manifest.items[position].fallback));
    for (const References* list : {&own.references, &own.of<UnfollowedUrls>().references}) {
      for (const Reference reference : *list) {
        if (reference.path == package.path) return {};
        reach(package.item_by_path(reference.path));
      }
    }
  }
  return reached;
}

/// Parallel to the manifest. An item that nothing at all links to is an error already.
std::vector<bool> linked_items(const opf::Package& package, std::span<const Facts> facts) {
  std::vector<bool> linked(facts.size());
  for (const Facts& own : facts) {
    for (const Reference reference : own.references) {
      const opf::Item* item =
          reference.use == Use::hyperlink ? package.item_by_path(reference.path) : nullptr;
      if (item != nullptr) linked[package.position_of(*item)] = true;
    }
  }
  return linked;
}

}  // namespace

void check_non_linear_reach(const RenditionContext& rendition, std::span<const Facts> facts) {
  const opf::Package& package = rendition.package;
  if (std::ranges::all_of(package.spine.items, &opf::Itemref::linear)) return;
  const std::vector<bool> reached = reachable_items(package, facts);
  if (reached.empty()) return;
  std::vector<bool> linked;
  for (const opf::Itemref& itemref : package.spine.items) {
    const opf::Item* item = package.item_by_id(itemref.idref);
    if (item == nullptr || reached[package.position_of(*item)]) continue;
    if (linked.empty()) linked = linked_items(package, facts);
    if (linked[package.position_of(*item)])
      rendition.findings.add(rule::non_linear_item_cut_off, item->span, item->href);
  }
}

}  // namespace octavo::checker
