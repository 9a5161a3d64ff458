#include "xml/escape.hpp"

#include "base/unicode.hpp"

namespace octavo::xml {
namespace {

std::string_view reference_for(char32_t c) {
  switch (c) {
    case '&':
      return "&amp;";
    case '<':
      return "&lt;";
    case '>':
      return "&gt;";
    case '"':
      return "&quot;";
    case '\'':
      return "&#39;";
    case '\t':
      return "&#9;";
    case '\n':
      return "&#10;";
    case '\r':
      return "&#13;";
    default:
      return {};
  }
}

}  // namespace

std::string escape(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const char32_t c = take_code_point(text);
    if (const std::string_view reference = reference_for(c); !reference.empty()) {
      escaped += reference;
    } else {
      const bool allowed = c >= ' ' && c != 0xFFFE && c != 0xFFFF;
      append_code_point(escaped, allowed ? c : replacement_character);
    }
  }
  return escaped;
}

}  // namespace octavo::xml
