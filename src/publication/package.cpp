#include "publication/package.hpp"

#include "base/utf8_scan.hpp"

namespace octavo::opf {
namespace {

template <typename T, typename Positions>
const T* at_indexed(const std::vector<T>& values, const Positions& positions,
                    std::string_view key) {
  const std::size_t* position = lookup(positions, key);
  return position == nullptr ? nullptr : &values[*position];
}

}  // namespace

std::vector<const Meta*> Metadata::dc(std::string_view local) const {
  std::vector<const Meta*> found;
  for (const Meta& meta : entries) {
    if (meta.is_dc(local)) found.push_back(&meta);
  }
  return found;
}

std::vector<const Meta*> Metadata::primary(std::string_view property) const {
  std::vector<const Meta*> found;
  for (const Meta& meta : entries) {
    if (meta.is_property(property) && !meta.element->has("refines")) found.push_back(&meta);
  }
  return found;
}

std::string_view Metadata::primary_value(std::string_view property) const {
  const auto found = primary(property);
  return found.empty() ? std::string_view() : found.front()->value;
}

const Item* Package::item_by_id(std::string_view item_id) const {
  return at_indexed(manifest.items, index.items_by_id, item_id);
}

const Item* Package::item_by_path(std::string_view item_path) const {
  if (const Item* exact = at_indexed(manifest.items, index.items_by_path, item_path)) return exact;
  const auto normal = nfc_if_different(item_path);
  return normal ? at_indexed(manifest.items, index.items_by_path, *normal) : nullptr;
}

const Itemref* Package::itemref_of(const Item& item) const {
  return at_indexed(spine.items, index.itemrefs_by_idref, item.id);
}

std::vector<const Meta*> Package::refinements_of(std::string_view refined_id) const {
  std::vector<const Meta*> found;
  if (const auto* positions = lookup(index.refinements, refined_id)) {
    for (const std::size_t position : *positions) found.push_back(&metadata.entries[position]);
  }
  return found;
}

const Meta* Package::unique_identifier() const {
  const std::string_view wanted = element == nullptr ? "" : element->value("unique-identifier");
  for (const Meta& meta : metadata.entries) {
    if (meta.is_dc("identifier") && !wanted.empty() && meta.id == wanted) return &meta;
  }
  return nullptr;
}

const Item* Package::first_item_with(std::string_view property) const {
  for (const Item& item : manifest.items) {
    if (item.has_property(property)) return &item;
  }
  return nullptr;
}

}  // namespace octavo::opf
