#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

// The unsigned number of `size` bytes at `offset`. It is 0 if `bytes` is too short.
namespace octavo {

constexpr std::uint64_t big_endian(std::string_view bytes, std::size_t offset, std::size_t size) {
  if (offset + size > bytes.size()) return 0;
  std::uint64_t number = 0;
  for (std::size_t i = 0; i < size; ++i) {
    number = number << 8U | static_cast<unsigned char>(bytes[offset + i]);
  }
  return number;
}

constexpr std::uint64_t little_endian(std::string_view bytes, std::size_t offset,
                                      std::size_t size) {
  if (offset + size > bytes.size()) return 0;
  std::uint64_t number = 0;
  for (std::size_t i = size; i-- > 0;) {
    number = number << 8U | static_cast<unsigned char>(bytes[offset + i]);
  }
  return number;
}

}  // namespace octavo
