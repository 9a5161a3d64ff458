#include "audit/model/text.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "syntax/path.hpp"

namespace octavo::auditor {

bool is_any_space(char32_t c) {
  return c <= ' ' || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 ||
         c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

bool is_silent(std::string_view text) {
  for (text = trim(text); !text.empty();) {
    if (!is_any_space(take_code_point(text))) return false;
  }
  return true;
}

std::string spoken(std::string_view text) {
  std::string result;
  bool after_space = false;
  while (!text.empty() && result.size() < longest_name) {
    const char32_t c = take_code_point(text);
    if (!is_any_space(c)) {
      if (after_space && !result.empty()) result += ' ';
      append_code_point(result, c);
    }
    after_space = is_any_space(c);
  }
  return result;
}

bool has_own_text(const xml::Element& element) {
  return !is_silent(element.text) ||
         !std::ranges::all_of(element.children, is_silent, &xml::Element::tail);
}

std::string own_text(const xml::Element& element) {
  std::string text(element.text);
  for (const xml::Element& child : element.children) text += child.tail;
  return spoken(text);
}

bool looks_like_file_name(std::string_view text) {
  const std::string name = to_lower(text);
  if (has_word("bmp eps gif htm html jpeg jpg png psd svg tif tiff webp xhtml",
               extension_of(name))) {
    return words(name).size() <= 3;
  }
  const std::size_t digits = name.find_first_of("0123456789");
  if (digits == std::string::npos || name.size() - digits < 3) return false;
  std::string_view stem = std::string_view(name).substr(0, digits);
  if (stem.ends_with('_') || stem.ends_with('-')) stem.remove_suffix(1);
  return name.find_first_not_of("0123456789_-", digits) == std::string::npos &&
         is_one_of(stem, {"ch", "dsc", "dscn", "img", "index_split", "part", "scan", "section"});
}

}  // namespace octavo::auditor
