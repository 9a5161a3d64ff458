#include "xml/dtd_guard.hpp"

#include <algorithm>
#include <string>

#include "base/fail.hpp"

namespace octavo::xml {
namespace {

/// Little, since a small book can hold thousands of documents that each take it all.
constexpr std::uint64_t growth_always_allowed = 128U << 10U;

/// An element costs as much to check and to hold as this much text does.
constexpr std::uint64_t weight_of_an_element = 40;

std::uint64_t room_to_grow(std::uint64_t document_size, const Limits& limits) {
  const std::uint64_t factor = std::min<std::uint64_t>(limits.entity_growth, 1U << 30U);
  return std::max(growth_always_allowed,
                  std::min(document_size * factor, limits.document_size / 2));
}

}  // namespace

DtdGuard::DtdGuard(std::size_t document_size, const Limits& limits)
    : limits_(limits), room_(room_to_grow(document_size, limits)) {}

// A depth counts only references to entities that were declared before. A chain gets longer than
// that by way of entities that were declared late, and passes through each of them at most once.
void DtdGuard::declare_entity(char sigil, std::string_view name, std::string_view replacement) {
  std::uint64_t depth = 1;
  for (auto at = replacement.find_first_of("&%"); at != std::string_view::npos;) {
    const std::size_t end = replacement.find_first_of("&%;", at + 1);
    if (end != std::string_view::npos && replacement[end] == ';') {
      depth = std::max(depth, depths_[std::string(replacement.substr(at, end - at))] + 1);
    }
    at = replacement.find_first_of("&%", end);
  }
  const auto [entity, is_new] = depths_.try_emplace(sigil + std::string(name));
  entity->second = std::max(entity->second, depth);
  if (!is_new && replacement.find_first_of("&%") != std::string_view::npos) late_depths_ += depth;
  deepest_ = std::max(deepest_, depth);
  if (deepest_ + late_depths_ > limits_.nesting) {
    refuse("the depth of XML entities", "nesting", limits_.nesting);
  }
}

void DtdGuard::count_element_from_entity() { grow(weight_of_an_element); }

void DtdGuard::declare_attribute(std::string_view element, std::size_t size) {
  std::uint64_t& total = default_sizes_[std::string(element)];
  // Expat compares each declaration with the earlier ones for its element, which is quick.
  grow(size + total / weight_of_an_element);
  total += size;
}

void DtdGuard::count_defaults_of(std::string_view element) {
  if (default_sizes_.empty()) return;
  if (const std::uint64_t* size = lookup(default_sizes_, element)) grow(*size);
}

void DtdGuard::grow(std::uint64_t size) {
  if (size > room_) {
    refuse("what entities and default attributes add", "entity-growth", limits_.entity_growth);
  }
  room_ -= size;
}

}  // namespace octavo::xml
