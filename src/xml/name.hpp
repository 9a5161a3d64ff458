#pragma once

#include <cstdint>
#include <string_view>

namespace octavo::xml {

/// The namespaces that EPUB knows, so that telling them apart costs no string comparison.
enum class Ns : std::uint8_t {
  none,
  other,
  xml,
  xhtml,
  epub,
  svg,
  mathml,
  xlink,
  ssml,
  events,
  opf,
  oeb,
  dc,
  ncx,
  dtbook,
  smil,
  container,
  metadata,
  rendition,
  xmlenc,
  xmldsig,
  compression,
};

Ns namespace_of(std::string_view uri);
/// Empty for Ns::none and Ns::other.
std::string_view uri_of(Ns ns);

struct Name {
  Ns ns = Ns::none;
  /// Among the elements of one document, or its attributes, the same index means the same `ns` and
  /// `local`. It is 0 for a name that has not been interned.
  std::uint8_t index = 0;
  std::string_view uri;
  std::string_view qualified;  ///< As written, such as "dc:title".
  std::string_view local;

  [[nodiscard]] constexpr bool is(Ns in, std::string_view name) const {
    return ns == in && local == name;
  }

  [[nodiscard]] constexpr std::string_view prefix() const {
    return qualified.substr(0, qualified == local ? 0 : qualified.size() - local.size() - 1);
  }
};

/// XML 1.0 §2.2.
constexpr bool is_xml_character(char32_t c) {
  if (c < ' ') return c == '\t' || c == '\n' || c == '\r';
  return c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0x10FFFF);
}

/// Namespaces in XML §3: a name without a colon, such as an id.
bool is_ncname(std::string_view text);
/// XML 1.0 §2.3: one or more name characters.
bool is_nmtoken(std::string_view text);

}  // namespace octavo::xml
