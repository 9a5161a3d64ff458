#include "base/utf8_scan.hpp"

#include <array>
#include <cstdint>
#include <cstring>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo {
namespace {

std::size_t skip_ascii_bytes(std::string_view bytes, std::size_t at) {
  constexpr std::uint64_t high_bits = 0x8080808080808080;
  for (std::array<std::uint64_t, 2> block{}; bytes.size() - at >= sizeof block; at += sizeof block) {
    std::memcpy(block.data(), bytes.data() + at, sizeof block);
    if (((block[0] | block[1]) & high_bits) != 0) break;
  }
  while (at < bytes.size() && is_ascii(bytes[at])) ++at;
  return at;
}

/// The length of the multibyte character that `bytes` start with, or 0 (Unicode, table 3-7).
std::size_t multibyte_length(std::string_view bytes) {
  if (bytes.size() < 2 || !is_continuation_byte(bytes[1])) return 0;
  const unsigned start =
      static_cast<unsigned char>(bytes[0]) * 0x100U + static_cast<unsigned char>(bytes[1]);
  if (start < 0xE000) return start >= 0xC200 ? 2 : 0;
  if (bytes.size() < 3 || !is_continuation_byte(bytes[2])) return 0;
  if (start < 0xF000) return start >= 0xE0A0 && (start < 0xEDA0 || start >= 0xEE00) ? 3 : 0;
  if (bytes.size() < 4 || !is_continuation_byte(bytes[3])) return 0;
  return start >= 0xF090 && start < 0xF490 ? 4 : 0;
}

}  // namespace

std::size_t valid_utf8_length(std::string_view bytes) {
  std::size_t at = 0;
  while (at < bytes.size()) {
    if (is_ascii(bytes[at])) {
      at = skip_ascii_bytes(bytes, at);
    } else if (const std::size_t length = multibyte_length(bytes.substr(at)); length > 0) {
      at += length;
    } else {
      break;
    }
  }
  return at;
}

std::optional<std::string> nfc_if_different(std::string_view text) {
  if (skip_ascii_bytes(text, 0) == text.size() || valid_utf8_length(text) < text.size()) {
    return std::nullopt;
  }
  std::string normal = to_nfc(text);
  if (normal == text) return std::nullopt;
  return normal;
}

}  // namespace octavo
