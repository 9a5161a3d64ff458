#include "base/unicode.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>

#include <utf8proc.h>

#include "base/strings.hpp"

namespace octavo {
namespace {

const utf8proc_uint8_t* unsigned_bytes(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// The length of the first character, or a negative number if it is not UTF-8.
utf8proc_ssize_t decode_first(std::string_view text, utf8proc_int32_t& code_point) {
  return utf8proc_iterate(unsigned_bytes(text), std::ssize(text), &code_point);
}

std::string compose(std::string_view text, int more_options) {
  const std::string valid = to_valid_utf8(text);
  const auto options =
      static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | more_options);
  utf8proc_uint8_t* mapped = nullptr;
  const auto size = utf8proc_map(unsigned_bytes(valid), std::ssize(valid), &mapped, options);
  if (size < 0) throw std::bad_alloc();
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(mapped, &std::free);
  return {reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(size)};
}

}  // namespace

char32_t take_code_point(std::string_view& text) {
  utf8proc_int32_t code_point = 0;
  const auto size = decode_first(text, code_point);
  text.remove_prefix(size > 0 ? static_cast<std::size_t>(size) : 1);
  return size > 0 ? static_cast<char32_t>(code_point) : replacement_character;
}

void append_code_point(std::string& text, char32_t code_point) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code_point), bytes.data());
  text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(size));
}

std::size_t count_code_points(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation_byte));
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const auto c = static_cast<utf8proc_int32_t>(take_code_point(text));
    width += static_cast<std::size_t>(utf8proc_charwidth(c));
  }
  return width;
}

std::string_view clip(std::string_view text, std::size_t size) {
  while (size > 0 && size < text.size() && is_continuation_byte(text[size])) --size;
  return text.substr(0, size);
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    utf8proc_int32_t code_point = 0;
    const auto size = is_ascii(bytes.front()) ? 1 : decode_first(bytes, code_point);
    if (size < 0) return false;
    bytes.remove_prefix(static_cast<std::size_t>(size));
  }
  return true;
}

std::string to_valid_utf8(std::string_view bytes) {
  if (is_utf8(bytes)) return std::string(bytes);
  std::string text;
  while (!bytes.empty()) append_code_point(text, take_code_point(bytes));
  return text;
}

std::string to_nfc(std::string_view text) {
  return std::ranges::all_of(text, is_ascii) ? std::string(text) : compose(text, 0);
}

std::string fold_case(std::string_view text) {
  return std::ranges::all_of(text, is_ascii) ? to_lower(text) : compose(text, UTF8PROC_CASEFOLD);
}

}  // namespace octavo
