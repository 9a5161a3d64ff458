#include "octavo/printable.hpp"

#include "base/unicode.hpp"

namespace octavo {
namespace {

constexpr bool steers_a_terminal(char32_t c) {
  const bool control = c < 0x20 || (c >= 0x7F && c <= 0x9F);
  const bool direction = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  return control || direction;
}

}  // namespace

std::string printable(std::string_view text) {
  std::string line;
  line.reserve(text.size());
  while (!text.empty()) {
    const char32_t c = take_code_point(text);
    if (c == '\n' || c == '\r' || c == '\t') {
      line += ' ';
    } else {
      append_code_point(line, steers_a_terminal(c) ? replacement_character : c);
    }
  }
  return line;
}

}  // namespace octavo
