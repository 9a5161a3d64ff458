#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// Questions about whole documents and about every path, whose usual answer has to come quickly.
namespace octavo {

/// Unicode's White_Space property.
constexpr bool is_unicode_space(char32_t c) {
  return (c >= 0x9 && c <= 0xD) || c == 0x20 || c == 0x85 || c == 0xA0 || c == 0x1680 ||
         (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 || c == 0x202F || c == 0x205F ||
         c == 0x3000;
}

/// How many bytes at the start of `bytes` are well-formed UTF-8.
std::size_t valid_utf8_length(std::string_view bytes);

/// Normalization Form C of `text`, unless it is in that form already or is not UTF-8.
std::optional<std::string> nfc_if_different(std::string_view text);

}  // namespace octavo
