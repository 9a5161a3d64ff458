#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "octavo/resource.hpp"
#include "serve/shown_spine.hpp"

namespace octavo::serve {

/// Two facing pages, as indices into the spine. One of them may be blank.
struct FacingPages {
  std::optional<std::size_t> left;
  std::optional<std::size_t> right;

  friend bool operator==(const FacingPages&, const FacingPages&) = default;
};

/// The synthetic spreads for a window that is wider than high, or is not (EPUB Reading Systems 3.3
/// §8.1.1.3 and §8.1.1.4). An item that is in none of them is shown on its own.
std::vector<FacingPages> synthetic_spreads(const ShownSpine& spine, Orientation window);

}  // namespace octavo::serve
