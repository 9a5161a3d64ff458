#include "check/oddities/dtds.hpp"

#include "base/strings.hpp"

namespace octavo::checker::oddities {
namespace {

constexpr std::string_view transitional_dtd =
    "http://www.w3.org/TR/xhtml1/DTD/xhtml1-transitional.dtd";

constexpr xml::DefaultAttribute html_defaults[] = {
    {"html", "xmlns", "http://www.w3.org/1999/xhtml"},
};
constexpr xml::DefaultAttribute svg_defaults[] = {
    {"svg", "xmlns", "http://www.w3.org/2000/svg"},
    {"svg", "xmlns:xlink", "http://www.w3.org/1999/xlink"},
};
constexpr xml::DefaultAttribute dtbook_defaults[] = {
    {"dtbook", "xmlns", "http://www.daisy.org/z3986/2005/dtbook/"},
    {"dtbook", "version", "2005-2"},
};

}  // namespace

std::span<const xml::DefaultAttribute> epub2_default_attributes(std::string_view system_id) {
  if (is_one_of(system_id, {transitional_dtd, "http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd",
                            "http://openebook.org/dtds/oeb-1.2/oebdoc12.dtd"}))
    return html_defaults;
  if (system_id == "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd") return svg_defaults;
  if (system_id == "http://www.daisy.org/z3986/2005/dtbook-2005-2.dtd") return dtbook_defaults;
  return xml::default_attributes_of(system_id);
}

bool epub2_dtd_has_entities(std::string_view system_id) {
  return system_id.ends_with("/xhtml11.dtd");
}

bool epub2_dtd_clears_breaks(std::string_view system_id) { return system_id == transitional_dtd; }

}  // namespace octavo::checker::oddities
