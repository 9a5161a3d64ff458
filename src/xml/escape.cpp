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

std::string escape_all_but(std::string_view text, std::u32string_view kept) {
  std::string escaped;
  while (!text.empty()) {
    const char32_t c = take_code_point(text);
    if (const std::string_view reference = reference_for(c); !reference.empty()) {
      if (kept.find(c) == std::u32string_view::npos) {
        escaped += reference;
      } else {
        append_code_point(escaped, c);
      }
    } else {
      const bool allowed = c >= ' ' && c != 0xFFFE && c != 0xFFFF;
      append_code_point(escaped, allowed ? c : replacement_character);
    }
  }
  return escaped;
}

}  // namespace

std::string escape(std::string_view text) { return escape_all_but(text, U""); }

std::string escape_text(std::string_view text) { return escape_all_but(text, U"\"'\t\n"); }

}  // namespace octavo::xml
