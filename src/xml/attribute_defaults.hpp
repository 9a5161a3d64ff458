#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/string_map.hpp"
#include "octavo/limits.hpp"

namespace octavo::xml {

/// What the ATTLIST declarations of a doctype add to a document. They repeat at every element of a
/// name, so they can multiply text as entities do, and Expat's guard does not count them.
class AttributeDefaults {
 public:
  AttributeDefaults(std::size_t document_size, const Limits& limits);

  /// These throw Error past Limits::entity_growth.
  void declare(std::string_view element, std::size_t size);
  void apply_to(std::string_view element) {
    if (const std::uint64_t* size = sizes_.empty() ? nullptr : lookup(sizes_, element)) grow(*size);
  }

 private:
  void grow(std::uint64_t size);

  StringMap<std::uint64_t> sizes_;
  std::uint64_t growth_limit_;
  std::uint64_t room_;
};

}  // namespace octavo::xml
