#include "publication/recovery/legacy_text.hpp"

#include "base/unicode.hpp"

namespace octavo::recovery {

char32_t windows_1252_character(unsigned char byte) {
  // Only 0x80 to 0x9F differ from Unicode's first block.
  constexpr std::u32string_view differing =
      U"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
  static_assert(differing.size() == 32);
  return byte >= 0x80 && byte < 0xA0 ? differing[byte - 0x80U] : byte;
}

std::string from_mixed_bytes(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const std::string_view before = bytes;
    const char32_t c = take_code_point(bytes);
    const bool stray = c == replacement_character && before.size() - bytes.size() == 1;
    append_code_point(text,
                      stray ? windows_1252_character(static_cast<unsigned char>(before[0])) : c);
  }
  return text;
}

}  // namespace octavo::recovery
