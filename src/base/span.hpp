#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>

namespace octavo {

/// A range of bytes in the UTF-8 text of a document. The default is no place at all.
struct Span {
  static constexpr std::uint32_t unplaced = std::numeric_limits<std::uint32_t>::max();

  std::uint32_t begin = unplaced;
  std::uint32_t end = unplaced;

  static constexpr Span between(std::size_t begin, std::size_t end) {
    return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  }

  [[nodiscard]] constexpr bool placed() const { return begin != unplaced; }
  [[nodiscard]] constexpr std::size_t size() const { return end - begin; }
  [[nodiscard]] constexpr std::string_view in(std::string_view text) const {
    return text.substr(begin, size());
  }

  friend constexpr bool operator==(Span, Span) = default;
};

inline constexpr Span nowhere{};

}  // namespace octavo
