#include "edit/upgrade/presentation.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/scanning.hpp"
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

/// HTML §2.3.4.4: whatever follows the number, it counts pixels, unless that is a percent sign.
CssValue as_length(std::string_view value) {
  const auto digits = std::min(value.find_first_not_of("0123456789."), value.size());
  const std::string_view number = value.substr(0, digits);
  if (number.empty() || number.ends_with('.') || std::ranges::count(number, '.') > 1) return {};
  return std::string(number) + (value.substr(digits).starts_with('%') ? "%" : "px");
}

CssValue as_size_of_cell(std::string_view value) {
  const CssValue length = as_length(value);
  return length == "0px" || length == "0%" ? CssValue() : length;
}

CssValue as_thickness_of_rule(std::string_view value) {
  const auto pixels = parse_integer<int>(value.substr(0, value.find_first_not_of("0123456789")));
  if (!pixels) return {};
  return *pixels > 1 ? fmt::format("height: {}px", *pixels - 2) : "border-bottom-width: 0";
}

CssValue as_width_of_frame(std::string_view value) { return as_length(value).value_or("1px"); }

CssValue as_lack_of_frame(std::string_view value) {
  return parse_integer<int>(value).value_or(0) == 0 ? "0" : CssValue();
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
  if (side == "middle") return "vertical-align: middle; vertical-align: -webkit-baseline-middle";
  if (side == "center" || side == "absmiddle") return "vertical-align: middle";
  if (side == "absbottom") return "vertical-align: bottom";
  if (side == "texttop") return "vertical-align: text-top";
  return side == "top" ? "vertical-align: top" : CssValue();
}

CssValue as_placement_of_table(std::string_view value) {
  const std::string side = to_lower(value);
  if (side == "left" || side == "right") return "float: " + side;
  return side == "center" ? "margin-left: auto; margin-right: auto" : CssValue();
}

CssValue as_placement_of_rule(std::string_view value) {
  const std::string side = to_lower(value);
  return side == "left" || side == "right" ? fmt::format("margin-{}: 0", side) : CssValue();
}

CssValue as_side_of_caption(std::string_view value) {
  return is_one_of(to_lower(value), {"top", "bottom"}) ? to_lower(value) : CssValue();
}

CssValue as_marker(std::string_view value) {
  constexpr auto numberings =
      std::to_array<std::pair<std::string_view, const char*>>({{"1", "decimal"},
                                                               {"a", "lower-alpha"},
                                                               {"A", "upper-alpha"},
                                                               {"i", "lower-roman"},
                                                               {"I", "upper-roman"}});
  for (const auto& [type, style] : numberings) {
    if (value == type) return style;
  }
  const std::string bullet = to_lower(value);
  return is_one_of(bullet, {"circle", "disc", "none", "square"}) ? bullet : CssValue();
}

CssValue as_cleared_sides(std::string_view value) {
  const std::string side = to_lower(value);
  if (side == "all") return "both";
  return is_one_of(side, {"both", "left", "right"}) ? side : CssValue();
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
constexpr std::string_view embedded = "applet embed iframe img input object video";
constexpr std::string_view bare_cells = " > tr > *";  // XML implies no tbody

constexpr auto hints = std::to_array<Hint>({
    {"align",
     "address article aside blockquote body center dd div dl dt figcaption figure footer h1 h2 h3 "
     "h4 h5 h6 header legend li nav ol p pre section ul",
     "text-align: {0}", as_text_alignment},
    {"align", table_parts, "text-align: {0}", as_text_alignment},
    {"align", "caption", "caption-side: {0}", as_side_of_caption},
    {"align", embedded, "{0}", as_placement_of_image},
    {"align", "table", "{0}", as_placement_of_table},
    {"align", "hr", "{0}", as_placement_of_rule},
    {"alink", "body", "color: {0}", as_colour, " a:active"},
    {"background", "body table td th tr", "background-image: url(\"{0}\")", as_url},
    {"bgcolor", "body table tbody td tfoot th thead tr", "background-color: {0}", as_colour},
    {"border", "img object", "border: {0} solid", as_length},
    {"border", "table", "border: {0} outset", as_width_of_frame},
    {"border", "table", "border: {0} inset", as_width_of_cell_border, own_cells},
    {"border", "table", "border: {0} inset", as_width_of_cell_border, bare_cells},
    {"bordercolor", "table td th tr", "border-color: {0}", as_colour},
    {"cellpadding", "table", "padding: {0}", as_length, own_cells},
    {"cellpadding", "table", "padding: {0}", as_length, bare_cells},
    {"cellspacing", "table", "border-spacing: {0}", as_length},
    {"clear", "br", "clear: {0}", as_cleared_sides},
    {"color", "font", "color: {0}", as_colour},
    {"color", "hr", "border-style: solid; border-color: {0}; background-color: {0}", as_colour},
    {"face", "font", "font-family: {0}", as_font_families},
    {"frame", "table", "border-width: thin; border-style: {0}", as_sides_of_frame},
    {"frameborder", "iframe", "border-width: {0}", as_lack_of_frame},
    {"height", "table tr", "height: {0}", as_length},
    {"height", "td th", "height: {0}", as_size_of_cell},
    {"height", embedded, "height: {0}", as_length},
    {"hspace", embedded, "margin-left: {0}; margin-right: {0}", as_length},
    {"leftmargin", "body", "margin-left: {0}; margin-right: {0}", as_length},
    {"link", "body", "color: {0}", as_colour, unvisited_links},
    {"marginheight", "body", "margin-top: {0}; margin-bottom: {0}", as_length},
    {"marginwidth", "body", "margin-left: {0}; margin-right: {0}", as_length},
    {"noshade", "hr", "border-style: solid; border-color: gray; background-color: gray",
     as_nothing},
    {"nowrap", "td th", "white-space: nowrap", as_nothing},
    {"rules", "table", "border-collapse: collapse", as_nothing},
    {"rules", "table", "border-width: 1px; border-style: {0}", as_sides_of_cells, own_cells},
    {"rules", "table", "border-width: 1px; border-style: {0}", as_sides_of_cells, bare_cells},
    {"size", "font", "font-size: {0}", as_font_size},
    {"size", "hr", "{0}", as_thickness_of_rule},
    {"text", "body", "color: {0}", as_colour},
    {"topmargin", "body", "margin-top: {0}; margin-bottom: {0}", as_length},
    {"type", "li ol ul", "list-style-type: {0}", as_marker},
    {"valign", table_parts, "vertical-align: {0}", as_keyword},
    {"vlink", "body", "color: {0}", as_colour, " a:visited"},
    {"vspace", embedded, "margin-top: {0}; margin-bottom: {0}", as_length},
    {"width", "col colgroup hr", "width: {0}", as_length},
    {"width", "table td th", "width: {0}", as_size_of_cell},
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
    {"width", "pre"},
});

/// An image keeps a size that is a whole number of pixels, and a list its kind of numbers.
bool is_still_html(std::string_view element, const xml::Attribute& attribute) {
  if (element == "ol" && attribute.name.local == "type")
    return is_one_of(attribute.value, {"1", "a", "A", "i", "I"});
  return is_one_of(attribute.name.local, {"width", "height"}) && is_number(attribute.value) &&
         is_one_of(element, {"embed", "iframe", "img", "input", "object", "video"});
}

std::span<const Hint> hints_for(std::string_view attribute) {
  return std::ranges::equal_range(hints, attribute, {}, &Hint::attribute);
}

bool is_obsolete(std::string_view element, const xml::Attribute& attribute) {
  const auto is_listed = [&](const auto& entry) {
    return entry.first == attribute.name.qualified && has_word(entry.second, element);
  };
  return is_presentational(element, attribute.name.qualified) ||
         std::ranges::any_of(obsolete_attributes, is_listed);
}

/// False, and no change, if it has no meaning as CSS.
bool move_attribute_to_css(const xml::Element& element, const xml::Attribute& attribute,
                           Restyler& restyler) {
  const std::vector<Look> looks = looks_of(element.name.local, attribute);
  for (const Look& look : looks) restyler.style(element, look.declarations, look.descendants);
  if (!looks.empty()) restyler.splices().remove_attribute(element, attribute.name.qualified);
  return !looks.empty();
}

static_assert(std::ranges::is_sorted(hints, {}, &Hint::attribute));

}  // namespace

bool is_presentational(std::string_view element, std::string_view attribute) {
  return std::ranges::any_of(hints_for(attribute),
                             [&](const Hint& hint) { return has_word(hint.elements, element); });
}

std::vector<Look> looks_of(std::string_view element, const xml::Attribute& attribute) {
  std::vector<Look> looks;
  for (const Hint& hint : hints_for(attribute.name.qualified)) {
    if (!has_word(hint.elements, element)) continue;
    if (const CssValue value = hint.read(trim(attribute.value)))
      looks.push_back({replace_all(hint.declarations, "{0}", *value), hint.descendants});
  }
  return looks;
}

void move_presentation_to_css(const xml::Element& element, Restyler& restyler) {
  const auto retired =
      std::ranges::find(retired_elements, element.name.local, &RetiredElement::name);
  if (retired != retired_elements.end()) {
    restyler.retire(element, retired->successor, retired->declarations);
  }
  for (const xml::Attribute& attribute : element.attributes) {
    if (is_still_html(element.name.local, attribute)) continue;
    if (!move_attribute_to_css(element, attribute, restyler) &&
        is_obsolete(element.name.local, attribute)) {
      restyler.shelve(element, attribute);
    }
  }
}

}  // namespace octavo::edit
