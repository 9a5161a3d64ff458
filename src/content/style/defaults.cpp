#include "content/style/defaults.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"

namespace octavo::content {
namespace {

constexpr std::string_view default_css = R"(
@namespace "http://www.w3.org/1999/xhtml";
address, article, aside, blockquote, body, center, dd, details, dialog, dir, div, dl, dt, fieldset,
figcaption, figure, footer, form, h1, h2, h3, h4, h5, h6, header, hgroup, hr, html, legend, li,
main, menu, nav, ol, p, pre, search, section, summary, table, ul { display: block }
caption, col, colgroup, tbody, td, tfoot, th, thead, tr { display: table-cell }
button, input, marquee, meter, progress, select, textarea { display: inline-block }
base, datalist, head, link, meta, noembed, noframes, param, rp, script, style, template, title,
[hidden], dialog:not([open]), input[type=hidden i], audio:not([controls]) { display: none }
a:link { color: linktext; text-decoration: underline }
ins, u, abbr[title], acronym[title] { text-decoration: underline }
del, s, strike { text-decoration: line-through }
address, cite, dfn, em, i, var { font-style: italic }
b, strong { font-weight: bolder }
h1, h2, h3, h4, h5, h6, th { font-weight: bold }
code, kbd, pre, samp, tt { font-family: monospace }
h1 { font-size: 2em } h2 { font-size: 1.5em } h3 { font-size: 1.17em }
h5 { font-size: .83em } h6 { font-size: .67em }
small, sub, sup { font-size: smaller } big { font-size: larger } rt { font-size: 50% }
mark { color: black; background: yellow }
button, input, select, textarea { color: black; background: white; font-size: 10pt }
button { background: #efefef }
)";

void add_hint(std::string& hints, std::string_view property, std::string_view value) {
  const bool is_plain = value.find_first_of(";{}!\\\"'") == std::string_view::npos;
  if (is_plain && !value.empty()) hints.append(property).append(":").append(value).append(";");
}

/// HTML §2.3.6 lets the '#' be left out.
void add_color_hint(std::string& hints, std::string_view property, std::string_view value) {
  const bool is_bare =
      value.size() == 6 && std::ranges::all_of(value, [](char c) { return hex_value(c) >= 0; });
  add_hint(hints, property, std::string(is_bare ? "#" : "").append(value));
}

std::string_view legacy_font_size(std::string_view size) {
  static constexpr std::array<std::string_view, 7> sizes{"x-small", "small",    "medium",   "large",
                                                         "x-large", "xx-large", "xxx-large"};
  if (size.empty() || !is_digit(size.back())) return {};
  int number = size.back() - '0';
  if (size.front() == '+') number = 3 + number;
  if (size.front() == '-') number = 3 - number;
  return sizes[static_cast<std::size_t>(std::clamp(number, 1, 7) - 1)];
}

std::string_view link_color_of_body(const Node& link) {
  const Node* body = &link;
  while (body->parent != nullptr && body->parent->parent != nullptr) body = body->parent;
  return body->element->value("link");
}

}  // namespace

const Sheet& default_sheet(StyleScope scope) {
  if (scope == StyleScope::visibility) {
    static const Sheet sheet = parse_sheet(default_css, StyleScope::visibility, {});
    return sheet;
  }
  static const Sheet sheet = parse_sheet(default_css, StyleScope::appearance, {});
  return sheet;
}

std::string presentational_hints(const Node& node) {
  const xml::Element& element = *node.element;
  const std::string_view name = element.name.local;
  std::string hints;
  if (element.attributes.empty()) return hints;
  if (element.name.ns == xml::Ns::svg) {
    for (const char* property : {"display", "visibility", "opacity"}) {
      add_hint(hints, property, element.value(property));
    }
  } else if (name == "font") {
    add_color_hint(hints, "color", element.value("color"));
    add_hint(hints, "font-family", element.value("face"));
    add_hint(hints, "font-size", legacy_font_size(element.value("size")));
  } else if (name == "a" && element.has("href")) {
    add_color_hint(hints, "color", link_color_of_body(node));
  } else if (is_one_of(name, {"body", "table", "thead", "tbody", "tfoot", "tr", "td", "th"})) {
    add_color_hint(hints, "background-color", element.value("bgcolor"));
    if (name == "body") add_color_hint(hints, "color", element.value("text"));
    if (!element.value("background").empty()) add_hint(hints, "background-image", "url(a)");
  }
  return hints;
}

}  // namespace octavo::content
