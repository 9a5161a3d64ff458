#include "syntax/url_parts.hpp"

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "syntax/percent_encoding.hpp"

namespace octavo {
namespace {

bool is_url_code_point(char32_t code_point) {
  if (code_point < 0x80) {
    const char c = static_cast<char>(code_point);
    return is_alnum(c) || contains("!$&'()*+,-./:;=?@_~", {&c, 1});
  }
  const bool noncharacter =
      (code_point >= 0xFDD0 && code_point <= 0xFDEF) || (code_point & 0xFFFE) == 0xFFFE;
  return code_point >= 0xA0 && !noncharacter;
}

std::string name_of_url_character(char32_t code_point) {
  if (code_point == ' ') return "a space";
  if (code_point > ' ' && code_point < 0x7F) {
    return fmt::format("\"{}\"", static_cast<char>(code_point));
  }
  return fmt::format("U+{:04X}", static_cast<std::uint32_t>(code_point));
}

std::string escape_of_url_character(char32_t code_point) {
  std::string character;
  append_code_point(character, code_point);
  std::string escape;
  url_parts::append_encoded(escape, character, character);
  return escape;
}

}  // namespace

std::string UrlError::describe() const {
  switch (kind) {
    case Kind::invalid_url_unit:
      return fmt::format("{} has to be written as {}", name_of_url_character(code_point),
                         escape_of_url_character(code_point));
    case Kind::invalid_percent_escape:
      return "a \"%\" that starts no escape has to be written as %25";
    case Kind::missing_following_solidus:
      return "exactly two slashes have to come before the host";
    case Kind::missing_scheme:
      return "it has no scheme";
    case Kind::reverse_solidus:
      return "it has a backslash in place of a slash";
    case Kind::credentials:
      return "it has a user name or password";
    case Kind::host_missing:
      return "it has no host";
    case Kind::invalid_domain:
      return "its host is no domain name";
    case Kind::invalid_host_code_point:
      return fmt::format("a host cannot contain {}", name_of_url_character(code_point));
    case Kind::invalid_ipv4:
      return "its host is not four decimal numbers up to 255";
    case Kind::invalid_ipv6:
      return "its host is no IPv6 address";
    case Kind::invalid_port:
      return "its port is not a number up to 65535";
    case Kind::windows_drive_letter:
      return "a drive letter is out of place";
  }
  return {};
}

namespace url_parts {

void ErrorLog::check_units(std::string_view text) {
  while (!text.empty() && !error_) {
    const char32_t code_point = take_code_point(text);
    if (code_point != '%') {
      if (!is_url_code_point(code_point)) note(UrlError::Kind::invalid_url_unit, code_point);
    } else if (text.size() < 2 || !is_hex_digits(text.substr(0, 2))) {
      note(UrlError::Kind::invalid_percent_escape);
    }
  }
}

void append_encoded(std::string& out, std::string_view text, std::string_view also) {
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (is_alnum(c) || (byte >= 0x20 && byte < 0x7F && !contains(also, {&c, 1}))) {
      out += c;
    } else {
      out += percent_escape(c);
    }
  }
}

}  // namespace url_parts
}  // namespace octavo
