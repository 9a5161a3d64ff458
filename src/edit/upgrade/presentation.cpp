#include "edit/upgrade/presentation.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "syntax/css_urls.hpp"

namespace octavo::edit {
namespace {

struct RetiredElement {
  std::string_view name;
  std::string_view successor;
  std::string_view declarations;
};

constexpr auto retired_elements = std::to_array<RetiredElement>({
    {"acronym", "abbr", ""},
    {"applet", "span", ""},
    {"big", "span", "font-size: larger"},
    {"blink", "span", ""},
    {"center", "div", "text-align: center"},
    {"dir", "ul", ""},
    {"font", "span", ""},
    {"nobr", "span", "white-space: nowrap"},
    {"strike", "s", ""},
    {"tt", "span", "font-family: monospace"},
});

// Each of these reads the value of an attribute as CSS. No value if it makes no sense.
using CssValue = std::optional<std::string>;

bool is_number(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

CssValue as_length(std::string_view value) {
  const auto digits = std::min(value.find_first_not_of("0123456789."), value.size());
  const std::string_view number = value.substr(0, digits);
  if (number.empty() || number.ends_with('.') || std::ranges::count(number, '.') > 1) return {};
  const std::string unit = to_lower(trim(value.substr(digits)));
  if (!is_one_of(unit, {"", "%", "px", "em", "ex", "pt", "pc", "in", "cm", "mm"})) return {};
  return std::string(number) + (unit.empty() ? "px" : unit);
}

CssValue as_keyword(std::string_view value) {
  if (value.empty() || !std::ranges::all_of(value, is_alpha)) return {};
  return to_lower(value);
}

CssValue as_colour(std::string_view value) {
  const std::string_view digits = value.starts_with('#') ? value.substr(1) : value;
  const bool is_hex = (digits.size() == 3 || digits.size() == 6) &&
                      std::ranges::all_of(digits, [](char c) { return hex_value(c) >= 0; });
  return is_hex ? fmt::format("#{}", digits) : as_keyword(value);
}

CssValue as_url(std::string_view value) {
  if (value.empty()) return {};
  return css::escape_url(value);
}

CssValue as_font_families(std::string_view value) {
  std::vector<std::string> families;
  for (std::string_view family : split(value, ',')) {
    family = trim(family);
    if (family.empty() || family.find_first_of("\"\\\n") != std::string_view::npos) continue;
    families.push_back(as_keyword(family) ? std::string(family) : fmt::format("\"{}\"", family));
  }
  return families.empty() ? CssValue() : join(families, ", ");
}

CssValue as_font_size(std::string_view value) {
  constexpr std::array sizes{"x-small", "small", "medium", "large", "x-large", "xx-large", "3em"};
  if (value.empty() || value.size() > 2 || !is_digit(value.back())) return {};
  int size = value.back() - '0';
  if (value.starts_with('+')) size = 3 + size;
  if (value.starts_with('-')) size = 3 - size;
  return sizes.at(static_cast<std::size_t>(std::clamp(size, 1, 7) - 1));
}

CssValue as_text_alignment(std::string_view value) {
  const std::string side = to_lower(value);
  if (side == "middle") return "center";
  return is_one_of(side, {"left", "right", "center", "justify"}) ? side : CssValue();
}

CssValue as_placement_of_image(std::string_view value) {
  const std::string side = to_lower(value);
  if (side == "left" || side == "right") return "float: " + side;
  if (is_one_of(side, {"middle", "center", "absmiddle"})) return "vertical-align: middle";
  return side == "top" ? "vertical-align: top" : CssValue();
}

CssValue as_placement_of_table(std::string_view value) {
  return equals_ignoring_case(value, "center") ? "margin-left: auto; margin-right: auto"
                                               : as_placement_of_image(value);
}

CssValue as_placement_of_rule(std::string_view value) {
  const std::string side = to_lower(value);
  return side == "left" || side == "right" ? fmt::format("margin-{}: 0", side) : CssValue();
}

CssValue as_cleared_sides(std::string_view value) {
  return equals_ignoring_case(value, "all") ? "both" : as_keyword(value);
}

CssValue as_sides_of_frame(std::string_view value) {
  constexpr auto frames = std::to_array<std::pair<std::string_view, const char*>>({
      {"void", "hidden"},
      {"above", "solid hidden hidden hidden"},
      {"below", "hidden hidden solid hidden"},
      {"hsides", "solid hidden"},
      {"vsides", "hidden solid"},
      {"lhs", "hidden hidden hidden solid"},
      {"rhs", "hidden solid hidden hidden"},
  });
  for (const auto& [frame, sides] : frames) {
    if (equals_ignoring_case(value, frame)) return sides;
  }
  return "solid";
}

CssValue as_sides_of_cells(std::string_view value) {
  if (value == "rows") return "solid none";
  if (value == "cols") return "none solid";
  return value == "all" ? "solid" : "none";
}

CssValue as_width_of_cell_border(std::string_view value) {
  return is_number(value) && value != "0" ? "1px" : CssValue();
}

CssValue as_nothing(std::string_view /*value*/) { return ""; }

struct Hint {
  std::string_view attribute;
  std::string_view elements;
  std::string_view declarations;  ///< {0} stands for the value.
  CssValue (*read)(std::string_view);
  std::string_view descendants;
};

constexpr std::string_view table_parts = "col colgroup tbody td tfoot th thead tr";
constexpr std::string_view embedded = "applet iframe img input object";
constexpr std::string_view own_cells = " > * > tr > *";
constexpr std::string_view bare_cells = " > tr > *";  // XML implies no tbody

constexpr auto hints = std::to_array<Hint>({
    {"align", "div h1 h2 h3 h4 h5 h6 legend p", "text-align: {0}", as_text_alignment},
    {"align", table_parts, "text-align: {0}", as_text_alignment},
    {"align", "caption", "caption-side: {0}", as_keyword},
    {"align", embedded, "{0}", as_placement_of_image},
    {"align", "table", "{0}", as_placement_of_table},
    {"align", "hr", "{0}", as_placement_of_rule},
    {"alink", "body", "color: {0}", as_colour, " a:active"},
    {"background", "body table td th tr", "background-image: url(\"{0}\")", as_url},
    {"bgcolor", "body table tbody td tfoot th thead tr", "background-color: {0}", as_colour},
    {"border", "img object", "border: {0} solid", as_length},
    {"border", "table", "border: {0} outset gray", as_length},
    {"border", "table", "border: {0} inset gray", as_width_of_cell_border, own_cells},
    {"border", "table", "border: {0} inset gray", as_width_of_cell_border, bare_cells},
    {"bordercolor", "table td th tr", "border-color: {0}", as_colour},
    {"cellpadding", "table", "padding: {0}", as_length, own_cells},
    {"cellpadding", "table", "padding: {0}", as_length, bare_cells},
    {"cellspacing", "table", "border-spacing: {0}", as_length},
    {"clear", "br", "clear: {0}", as_cleared_sides},
    {"color", "font hr", "color: {0}", as_colour},
    {"face", "font", "font-family: {0}", as_font_families},
    {"frame", "table", "border-style: {0}", as_sides_of_frame},
    {"frameborder", "iframe", "border-width: {0}", as_length},
    {"height", "table td th tr", "height: {0}", as_length},
    {"height", embedded, "height: {0}", as_length},
    {"hspace", embedded, "margin-left: {0}; margin-right: {0}", as_length},
    {"link", "body", "color: {0}", as_colour, " a:link"},
    {"noshade", "hr", "border-style: solid", as_nothing},
    {"nowrap", "td th", "white-space: nowrap", as_nothing},
    {"rules", "table", "border-collapse: collapse", as_nothing},
    {"rules", "table", "border-width: 1px; border-style: {0}", as_sides_of_cells, own_cells},
    {"rules", "table", "border-width: 1px; border-style: {0}", as_sides_of_cells, bare_cells},
    {"size", "font", "font-size: {0}", as_font_size},
    {"size", "hr", "height: {0}", as_length},
    {"text", "body", "color: {0}", as_colour},
    {"type", "li ul", "list-style-type: {0}", as_keyword},
    {"valign", table_parts, "vertical-align: {0}", as_keyword},
    {"vlink", "body", "color: {0}", as_colour, " a:visited"},
    {"vspace", embedded, "margin-top: {0}; margin-bottom: {0}", as_length},
    {"width", "col colgroup hr pre table td th", "width: {0}", as_length},
    {"width", embedded, "width: {0}", as_length},
});

/// HTML §16.2, less the hints: attributes, and the elements that no longer have them.
constexpr auto obsolete_attributes = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"abbr", "td th"},
    {"alt", "applet"},
    {"archive", "applet object"},
    {"axis", "td th"},
    {"char", table_parts},
    {"charoff", table_parts},
    {"charset", "a link"},
    {"classid", "object"},
    {"code", "applet"},
    {"codebase", "applet object"},
    {"codetype", "object"},
    {"compact", "dir dl menu ol ul"},
    {"coords", "a"},
    {"declare", "object"},
    {"language", "script"},
    {"longdesc", "iframe img"},
    {"marginheight", "body iframe"},
    {"marginwidth", "body iframe"},
    {"name", "applet img"},
    {"nohref", "area"},
    {"object", "applet"},
    {"profile", "head"},
    {"rbspan", "rt"},
    {"rev", "a"},
    {"scheme", "meta"},
    {"scope", "td"},
    {"scrolling", "iframe"},
    {"shape", "a"},
    {"standby", "object"},
    {"summary", "table"},
    {"target", "link"},
    {"type", "param"},
    {"valuetype", "param"},
    {"version", "html"},
});

/// An image keeps a size that is a whole number of pixels.
bool is_intrinsic_size(std::string_view element, const xml::Attribute& attribute) {
  return is_one_of(attribute.name.local, {"width", "height"}) && is_number(attribute.value) &&
         is_one_of(element, {"iframe", "img", "input", "object"});
}

std::span<const Hint> hints_for(std::string_view element, const xml::Attribute& attribute) {
  if (is_intrinsic_size(element, attribute)) return {};
  return std::ranges::equal_range(hints, attribute.name.qualified, {}, &Hint::attribute);
}

bool is_obsolete(std::string_view element, const xml::Attribute& attribute) {
  const auto is_hint = [&](const Hint& hint) { return has_word(hint.elements, element); };
  const auto is_listed = [&](const auto& entry) {
    return entry.first == attribute.name.qualified && has_word(entry.second, element);
  };
  return std::ranges::any_of(hints_for(element, attribute), is_hint) ||
         std::ranges::any_of(obsolete_attributes, is_listed);
}

static_assert(std::ranges::is_sorted(hints, {}, &Hint::attribute));

}  // namespace

bool move_attribute_to_css(const xml::Element& element, const xml::Attribute& attribute,
                           Restyler& restyler) {
  bool moved = false;
  for (const Hint& hint : hints_for(element.name.local, attribute)) {
    if (!has_word(hint.elements, element.name.local)) continue;
    if (const CssValue value = hint.read(trim(attribute.value))) {
      restyler.style(element, replace_all(hint.declarations, "{0}", *value), hint.descendants);
      moved = true;
    }
  }
  if (moved) restyler.splices().remove_attribute(element, attribute.name.qualified);
  return moved;
}

void move_presentation_to_css(const xml::Element& element, Restyler& restyler) {
  const auto retired =
      std::ranges::find(retired_elements, element.name.local, &RetiredElement::name);
  if (retired != retired_elements.end()) {
    restyler.retire(element, retired->successor, retired->declarations);
  }
  for (const xml::Attribute& attribute : element.attributes) {
    if (!move_attribute_to_css(element, attribute, restyler) &&
        is_obsolete(element.name.local, attribute)) {
      restyler.shelve(element, attribute);
    }
  }
}

}  // namespace octavo::edit
