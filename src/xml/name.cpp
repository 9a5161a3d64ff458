#include "xml/name.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo::xml {
namespace {

struct KnownNamespace {
  Ns ns;
  std::string_view uri;
};

constexpr auto known_namespaces = std::to_array<KnownNamespace>({
    {Ns::none, ""},
    {Ns::xml, "http://www.w3.org/XML/1998/namespace"},
    {Ns::xhtml, "http://www.w3.org/1999/xhtml"},
    {Ns::epub, "http://www.idpf.org/2007/ops"},
    {Ns::svg, "http://www.w3.org/2000/svg"},
    {Ns::mathml, "http://www.w3.org/1998/Math/MathML"},
    {Ns::xlink, "http://www.w3.org/1999/xlink"},
    {Ns::ssml, "http://www.w3.org/2001/10/synthesis"},
    {Ns::events, "http://www.w3.org/2001/xml-events"},
    {Ns::opf, "http://www.idpf.org/2007/opf"},
    {Ns::oeb, "http://openebook.org/namespaces/oeb-package/1.0/"},
    {Ns::dc, "http://purl.org/dc/elements/1.1/"},
    {Ns::ncx, "http://www.daisy.org/z3986/2005/ncx/"},
    {Ns::dtbook, "http://www.daisy.org/z3986/2005/dtbook/"},
    {Ns::smil, "http://www.w3.org/ns/SMIL"},
    {Ns::container, "urn:oasis:names:tc:opendocument:xmlns:container"},
    {Ns::metadata, "http://www.idpf.org/2013/metadata"},
    {Ns::rendition, "http://www.idpf.org/2013/rendition"},
    {Ns::xmlenc, "http://www.w3.org/2001/04/xmlenc#"},
    {Ns::xmldsig, "http://www.w3.org/2000/09/xmldsig#"},
    {Ns::compression, "http://www.idpf.org/2016/encryption#compression"},
});

using CodePointRange = std::pair<char32_t, char32_t>;

// XML 1.0 §2.3, productions 4 and 4a, beyond ASCII.
constexpr auto name_start_ranges = std::to_array<CodePointRange>({{0xC0, 0xD6},
                                                                  {0xD8, 0xF6},
                                                                  {0xF8, 0x2FF},
                                                                  {0x370, 0x37D},
                                                                  {0x37F, 0x1FFF},
                                                                  {0x200C, 0x200D},
                                                                  {0x2070, 0x218F},
                                                                  {0x2C00, 0x2FEF},
                                                                  {0x3001, 0xD7FF},
                                                                  {0xF900, 0xFDCF},
                                                                  {0xFDF0, 0xFFFD},
                                                                  {0x10000, 0xEFFFF}});

bool is_name_start(char32_t c) {
  if (c < 0x80) return is_alpha(static_cast<char>(c)) || c == '_' || c == ':';
  return std::ranges::any_of(name_start_ranges, [c](CodePointRange range) {
    return range.first <= c && c <= range.second;
  });
}

bool is_name_character(char32_t c) {
  return is_name_start(c) || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == 0xB7 ||
         (c >= 0x300 && c <= 0x36F) || c == 0x203F || c == 0x2040;
}

}  // namespace

Ns namespace_of(std::string_view uri) {
  const auto found = std::ranges::find(known_namespaces, uri, &KnownNamespace::uri);
  return found == known_namespaces.end() ? Ns::other : found->ns;
}

std::string_view uri_of(Ns ns) {
  const auto found = std::ranges::find(known_namespaces, ns, &KnownNamespace::ns);
  return found == known_namespaces.end() ? std::string_view() : found->uri;
}

bool is_ncname(std::string_view text) {
  return is_nmtoken(text) && !contains(text, ":") && is_name_start(take_code_point(text));
}

bool is_nmtoken(std::string_view text) {
  if (text.empty()) return false;
  while (!text.empty()) {
    if (!is_name_character(take_code_point(text))) return false;
  }
  return true;
}

}  // namespace octavo::xml
