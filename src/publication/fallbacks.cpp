#include "publication/fallbacks.hpp"

#include <cstddef>

namespace octavo::opf {

std::vector<const Item*> resolve_fallbacks(const Package& package,
                                           const std::function<bool(const Item&)>& wanted) {
  std::vector<const Item*> resolved(package.manifest.items.size());
  std::vector<bool> visited(resolved.size());
  std::vector<std::size_t> chain;
  for (const Item& first : package.manifest.items) {
    const Item* item = &first;
    for (; item != nullptr && !visited[package.position_of(*item)];
         item = package.item_by_id(item->fallback)) {
      const std::size_t position = package.position_of(*item);
      visited[position] = true;
      chain.push_back(position);
      if (wanted(*item)) {
        resolved[position] = item;
        break;
      }
    }
    const Item* found = item == nullptr ? nullptr : resolved[package.position_of(*item)];
    for (const std::size_t position : chain) resolved[position] = found;
    chain.clear();
  }
  return resolved;
}

std::vector<const Item*> fallback_loops(const Package& package) {
  std::vector<const Item*> loops;
  std::vector<const Item*> reached_from(package.manifest.items.size());
  for (const Item& first : package.manifest.items) {
    const Item* previous = nullptr;
    for (const Item* item = &first; item != nullptr; item = package.item_by_id(item->fallback)) {
      const Item*& origin = reached_from[package.position_of(*item)];
      if (origin == &first) loops.push_back(previous);
      if (origin != nullptr) break;
      origin = &first;
      previous = item;
    }
  }
  return loops;
}

}  // namespace octavo::opf
