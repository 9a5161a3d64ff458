#include "xml/attribute_defaults.hpp"

#include <algorithm>
#include <string>

#include "base/fail.hpp"

namespace octavo::xml {
namespace {

/// As much as Expat grants to entities, however small the document.
constexpr std::uint64_t growth_always_allowed = 8U << 20U;

}  // namespace

AttributeDefaults::AttributeDefaults(std::size_t document_size, const Limits& limits)
    : growth_limit_(limits.entity_growth),
      room_(std::max(growth_always_allowed,
                     std::min(document_size * limits.entity_growth, limits.document_size))) {}

void AttributeDefaults::declare(std::string_view element, std::size_t size) {
  // Expat compares each declaration with the earlier ones for its element.
  grow(sizes_[std::string(element)] += size);
}

void AttributeDefaults::grow(std::uint64_t size) {
  if (size > room_) refuse("the text of default attributes", "entity-growth", growth_limit_);
  room_ -= size;
}

}  // namespace octavo::xml
