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

/// Namespaces in XML §3: a name without a colon, such as an id.
bool is_ncname(std::string_view text);
/// XML 1.0 §2.3: one or more name characters.
bool is_nmtoken(std::string_view text);

}  // namespace octavo::xml
