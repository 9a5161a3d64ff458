#include "base/unicode.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include <utf8proc.h>

#include "base/strings.hpp"
#include "base/utf8_scan.hpp"

namespace octavo {
namespace {

const utf8proc_uint8_t* unsigned_bytes(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// The full decomposition of each character, in the order of the text.
std::vector<utf8proc_int32_t> decompose(std::string_view text, utf8proc_option_t options) {
  std::vector<utf8proc_int32_t> all;
  all.reserve(text.size());
  std::array<utf8proc_int32_t, 32> parts{};  // the longest decomposition has 18
  while (!text.empty()) {
    const auto c = static_cast<utf8proc_int32_t>(take_code_point(text));
    const auto count =
        utf8proc_decompose_char(c, parts.data(), std::ssize(parts), options, nullptr);
    all.insert(all.end(), parts.begin(), parts.begin() + std::clamp(count, {}, std::ssize(parts)));
  }
  return all;
}

// Unicode §3.11, canonical ordering. utf8proc's own takes quadratic time on a long run of marks.
void order_marks(std::vector<utf8proc_int32_t>& text) {
  const auto class_of = [](utf8proc_int32_t c) {
    return utf8proc_get_property(c)->combining_class;
  };
  for (auto first = text.begin(); first != text.end();) {
    const auto last = std::ranges::find(first + 1, text.end(), 0, class_of);
    if (last - first > 1) std::ranges::stable_sort(first, last, {}, class_of);
    first = last;
  }
}

std::string compose(std::string_view text, int more_options) {
  const auto options =
      static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | more_options);
  std::vector<utf8proc_int32_t> characters = decompose(text, options);
  order_marks(characters);
  const auto count = utf8proc_normalize_utf32(characters.data(), std::ssize(characters), options);
  std::string composed;
  for (const auto c : std::span(characters).first(static_cast<std::size_t>(count))) {
    append_code_point(composed, static_cast<char32_t>(c));
  }
  return composed;
}

}  // namespace

char32_t take_code_point(std::string_view& text) {
  utf8proc_int32_t code_point = static_cast<unsigned char>(text.front());
  const auto size =
      code_point < 0x80 ? 1 : utf8proc_iterate(unsigned_bytes(text), std::ssize(text), &code_point);
  text.remove_prefix(size > 0 ? static_cast<std::size_t>(size) : 1);
  return size > 0 ? static_cast<char32_t>(code_point) : replacement_character;
}

void append_code_point(std::string& text, char32_t code_point) {
  if (code_point < 0x80) return text.push_back(static_cast<char>(code_point));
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

bool is_utf8(std::string_view bytes) { return valid_utf8_length(bytes) == bytes.size(); }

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
