#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "container/stream.hpp"

namespace octavo::container {

/// Hands the rest of `stream` to `take`, a std::string_view at a time.
template <typename AnyStream, typename Take>
void for_each_block(AnyStream& stream, Take take) {
  std::array<char, 65536> block;
  while (const std::size_t size = stream.read(block)) take(std::string_view(block.data(), size));
}

}  // namespace octavo::container
