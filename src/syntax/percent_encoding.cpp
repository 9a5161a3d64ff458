#include "syntax/percent_encoding.hpp"

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/strings.hpp"

namespace octavo {

std::string percent_escape(char byte) {
  return fmt::format("%{:02X}", static_cast<unsigned char>(byte));
}

bool starts_with_percent_escape(std::string_view text) {
  return text.size() >= 3 && text[0] == '%' && is_hex_digits(text.substr(1, 2));
}

std::string percent_encode(std::string_view text, bool (*is_allowed)(char)) {
  std::string encoded;
  for (const char c : text) encoded += is_allowed(c) ? std::string(1, c) : percent_escape(c);
  return encoded;
}

std::string percent_encode_once(std::string_view text, bool (*is_allowed)(char)) {
  std::string encoded;
  for (; !text.empty(); text.remove_prefix(1)) {
    const bool stays = is_allowed(text[0]) || starts_with_percent_escape(text);
    encoded += stays ? std::string(1, text[0]) : percent_escape(text[0]);
  }
  return encoded;
}

std::string percent_encode_non_ascii(std::string_view url) { return percent_encode(url, is_ascii); }

}  // namespace octavo
