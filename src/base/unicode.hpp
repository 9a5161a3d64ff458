#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// All text is UTF-8. These functions take bytes that are not, too.
namespace octavo {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
inline constexpr char32_t replacement_character = 0xFFFD;

constexpr bool is_continuation_byte(char c) {
  return (static_cast<unsigned char>(c) & 0xC0) == 0x80;
}

constexpr std::string_view without_byte_order_mark(std::string_view text) {
  return text.starts_with(byte_order_mark) ? text.substr(byte_order_mark.size()) : text;
}

/// Removes the first code point from non-empty `text` and returns it. A stray byte is U+FFFD.
char32_t take_code_point(std::string_view& text);
void append_code_point(std::string& text, char32_t code_point);

std::size_t count_code_points(std::string_view text);
/// How many cells of a terminal `text` fills.
std::size_t display_width(std::string_view text);
/// At most `size` bytes from the start of `text`, without a part of a character.
std::string_view clip(std::string_view text, std::size_t size);

bool is_utf8(std::string_view bytes);
/// `bytes`, with U+FFFD for each byte that is not UTF-8.
std::string to_valid_utf8(std::string_view bytes);

/// Normalization Form C.
std::string to_nfc(std::string_view text);
/// Canonical normalisation and full case folding, for comparing names (EPUB 3.3 §4.2.3).
std::string fold_case(std::string_view text);

}  // namespace octavo
