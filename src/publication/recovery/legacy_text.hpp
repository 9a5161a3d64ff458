#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace octavo::recovery {

/// The character that a byte stands for in Windows-1252, which is what "Latin-1" means in practice.
char32_t windows_1252_character(unsigned char byte);

constexpr bool is_surrogate(char32_t c) { return c >= 0xD800 && c <= 0xDFFF; }

/// The character that two units of UTF-16 stand for, if they are a pair.
constexpr std::optional<char32_t> from_surrogates(char32_t high, char32_t low) {
  if (high >> 10U != 0xD800U >> 10U || low >> 10U != 0xDC00U >> 10U) return std::nullopt;
  return 0x10000 + ((high & 0x3FFU) << 10U | (low & 0x3FFU));
}

/// As UTF-8: what is UTF-8 already stays, and every other byte is read as Windows-1252.
std::string from_mixed_bytes(std::string_view bytes);

}  // namespace octavo::recovery
