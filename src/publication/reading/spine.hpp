#pragma once

#include <vector>

#include "octavo/resource.hpp"
#include "publication/package.hpp"
#include "publication/reading/archive.hpp"
#include "publication/reading/inventory.hpp"

namespace octavo::reading {

struct Spine {
  Presentation presentation;
  std::vector<SpineItem> items;
  /// For each of `items`, its itemref; null if the book has no spine and the order is a recovery.
  std::vector<const opf::Itemref*> itemrefs;
};

Spine read_spine(const Archive& archive, const opf::Package& package, const Inventory& inventory);

}  // namespace octavo::reading
