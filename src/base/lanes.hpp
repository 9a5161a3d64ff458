#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

// Searching text sixteen bytes at a time. GCC and Clang turn this into SSE2, NEON or WebAssembly's
// SIMD, and into plain code where there is none.
namespace octavo {

/// Operators work on each byte, and a comparison sets all the bits of those where it holds.
using Lanes [[gnu::vector_size(16)]] = unsigned char;

inline Lanes lanes_at(const char* bytes) {
  Lanes lanes;
  std::memcpy(&lanes, bytes, sizeof lanes);
  return lanes;
}

inline bool any_lane(auto lanes) {
  const auto [low, high] = std::bit_cast<std::array<std::uint64_t, 2>>(lanes);
  return (low | high) != 0;
}

/// The index of the first lane that is not zero, or 16.
inline std::size_t first_lane(auto lanes) {
  const auto [low, high] = std::bit_cast<std::array<std::uint64_t, 2>>(lanes);
  const std::uint64_t half = low != 0 ? low : high;
  const int bits =
      std::endian::native == std::endian::little ? std::countr_zero(half) : std::countl_zero(half);
  return (low != 0 ? 0 : 8) + static_cast<std::size_t>(bits) / 8;
}

/// The first byte for which `test` holds, or `end`. The test takes Lanes, and a single byte too.
template <typename Test>
[[gnu::always_inline]] inline const char* find_byte(const char* at, const char* end, Test test) {
  for (; end - at >= std::ptrdiff_t{sizeof(Lanes)}; at += sizeof(Lanes)) {
    const auto found = test(lanes_at(at));
    if (any_lane(found)) return at + first_lane(found);
  }
  while (at != end && test(static_cast<unsigned char>(*at)) == 0) ++at;
  return at;
}

}  // namespace octavo
