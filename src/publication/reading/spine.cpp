#include "publication/reading/spine.hpp"

#include <cstddef>
#include <unordered_set>
#include <utility>

#include "publication/fallbacks.hpp"
#include "publication/reading/presentation.hpp"
#include "publication/rendering.hpp"

namespace octavo::reading {
namespace {

/// Finds the resource that each itemref stands for.
class ItemrefResolver {
 public:
  ItemrefResolver(const Archive& archive, const opf::Package& package, const Inventory& inventory)
      : archive_(archive), package_(package), inventory_(inventory) {
    present_ = opf::resolve_fallbacks(
        package, [&inventory](const opf::Item& item) { return inventory.of(&item) != nullptr; });
    for (const opf::Item& item : package.manifest.items) {
      const opf::Item* first = package.item_by_id(item.id);
      if (first == nullptr || first == &item) continue;
      const auto [namesakes, is_new] = shared_ids_.try_emplace(std::string(item.id));
      if (is_new) add_document(*first, namesakes->second);
      add_document(item, namesakes->second);
    }
    for (const opf::Itemref& itemref : package.spine.items) {
      rightly_named_.insert(inventory.of(package.item_by_id(itemref.idref)));
    }
  }

  /// Null if there is none. To be called in the order of the spine.
  const Resource* next(std::string_view idref) {
    Namesakes* namesakes = lookup(shared_ids_, idref);
    if (namesakes != nullptr && !namesakes->documents.empty()) {
      const Resource* chosen =
          namesakes->documents[namesakes->used++ % namesakes->documents.size()];
      return noted(idref, chosen, "names several items");
    }
    const opf::Item* item = package_.item_by_id(idref);
    if (item == nullptr) return noted(idref, meant_by(idref), "names no item");
    if (const Resource* resource = inventory_.of(item)) return resource;
    return noted(idref, inventory_.of(present_[package_.position_of(*item)]), "has no file");
  }

 private:
  /// The documents whose items share an id: each use of that id takes the next of them.
  struct Namesakes {
    std::vector<const Resource*> documents;
    std::size_t used = 0;
  };

  void add_document(const opf::Item& item, Namesakes& namesakes) const {
    const Resource* resource = inventory_.of(&item);
    if (resource != nullptr && is_html(*resource)) namesakes.documents.push_back(resource);
  }

  /// An idref that is an id in another case, or a file's name with or without its extension.
  const Resource* meant_by(std::string_view idref) {
    if (idref.starts_with('#')) idref.remove_prefix(1);
    if (folded_ids_.empty()) {
      for (const opf::Item& item : package_.manifest.items) {
        const auto [place, is_new] = folded_ids_.emplace(to_lower(item.id), &item);
        if (!is_new) place->second = nullptr;
      }
    }
    std::unordered_set<const Resource*> candidates;
    const auto consider = [&](const Resource* resource) {
      if (resource != nullptr && is_html(*resource) && !rightly_named_.contains(resource)) {
        candidates.insert(resource);
      }
    };
    if (const auto* item = lookup(folded_ids_, to_lower(idref))) consider(inventory_.of(*item));
    for (const char* extension : {"", ".xhtml", ".html", ".htm"}) {
      const auto found = archive_.links().find(package_.path, std::string(idref) + extension);
      if (found) consider(inventory_.find(found->entry->path));
    }
    return candidates.size() == 1 && !idref.empty() ? *candidates.begin() : nullptr;
  }

  const Resource* noted(std::string_view idref, const Resource* resource,
                        std::string_view fault) const {
    archive_.log().add(RecoveryKind::spine, package_.path, R"(the itemref "{}" {}, and is {}{})",
                       idref, fault, resource ? "taken to mean " : "left out",
                       resource ? resource->path : "");
    return resource;
  }

  const Archive& archive_;
  const opf::Package& package_;
  const Inventory& inventory_;
  std::vector<const opf::Item*> present_;
  StringMap<Namesakes> shared_ids_;
  StringMap<const opf::Item*> folded_ids_;
  std::unordered_set<const Resource*> rightly_named_;
};

void take_manifest_order(const Inventory& inventory, Spine& spine) {
  for (const Resource& resource : inventory.listed()) {
    if (!is_html(resource) || has_property(resource, "nav")) continue;
    spine.items.push_back({.path = resource.path, .presentation = spine.presentation});
    spine.itemrefs.push_back(nullptr);
  }
}

}  // namespace

Spine read_spine(const Archive& archive, const opf::Package& package, const Inventory& inventory) {
  Spine spine{.presentation = book_presentation(archive, package)};
  const opf::Rendering rendering(package);
  ItemrefResolver resolver(archive, package, inventory);
  std::unordered_set<const Resource*> seen;
  for (const opf::Itemref& itemref : package.spine.items) {
    const Resource* resource = resolver.next(itemref.idref);
    if (resource == nullptr) continue;
    if (!seen.insert(resource).second) {
      archive.log().add(RecoveryKind::spine, package.path, "{} is in the spine more than once",
                        resource->path);
    }
    SpineItem item{resource->path, std::string(itemref.id), itemref.linear, spine.presentation};
    rendering.apply_overrides(itemref, item);
    spine.items.push_back(std::move(item));
    spine.itemrefs.push_back(&itemref);
  }
  if (spine.items.empty()) {
    take_manifest_order(inventory, spine);
    archive.log().add(RecoveryKind::spine, package.path,
                      "the spine names no document, so the order of the manifest is taken");
  }
  return spine;
}

}  // namespace octavo::reading
