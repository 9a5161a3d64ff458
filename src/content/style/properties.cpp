#include "content/style/properties.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "base/strings.hpp"
#include "content/style/computed_style.hpp"
#include "syntax/css_components.hpp"

namespace octavo::content {
namespace {

using enum Property;

constexpr StyleValue same_as_text = StyleValue::of(StyleValue::Kind::current_color);
constexpr StyleValue automatic = StyleValue::of(StyleValue::Kind::unknown);

constexpr std::array<PropertyRow, property_count> longhands{{
    {"display", read_display, StyleValue::of(Display::inline_text)},
    {"visibility", read_visibility, StyleValue::of(1), true},
    {"font-size", read_font_size, StyleValue::of(medium_font_size), true},
    {"color", read_color, StyleValue::of(css::Color{}), true},
    {"background-color", read_color, StyleValue::of(css::transparent)},
    {"background-image", read_image, {}},
    {"opacity", read_opacity, StyleValue::of(1)},
    {"font-weight", read_font_weight, StyleValue::of(400), true},
    {"font-style", read_font_style, {}, true},
    {"font-family", read_font_family, {}, true},
    {"text-decoration-line", read_decoration, {}},
    {"text-shadow", read_shadow, StyleValue::of(css::transparent), true},
    {"text-indent", read_length, {}, true},
    {"border-top-style", read_line_style, {}},
    {"border-top-width", read_line_width, StyleValue::of(3)},
    {"border-top-color", read_color, same_as_text},
    {"border-bottom-style", read_line_style, {}},
    {"border-bottom-width", read_line_width, StyleValue::of(3)},
    {"border-bottom-color", read_color, same_as_text},
    {"outline-style", read_line_style, {}},
    {"outline-width", read_line_width, StyleValue::of(3)},
    {"outline-color", read_color, same_as_text},
    {"position", read_position, StyleValue::of(Position::in_flow)},
    {"float", read_presence, {}},
    {"left", read_length, automatic},
    {"top", read_length, automatic},
    {"width", read_length, automatic},
    {"height", read_length, automatic},
    {"overflow", read_presence, {}},
    {"clip", read_clip, {}},
    {"clip-path", read_clip, {}},
    {"content", read_presence, {}},
    {"", read_presence, {}},
}};

const PropertyRow& row_of(Property property) {
  return longhands[static_cast<std::size_t>(property)];
}

/// A shorthand's reader is given its longhands at their initial values, and says if all went well.
using Longhands = std::span<Assignment>;

/// Gives `part` to each longhand that can take it.
bool offer(css::Tokens part, Longhands targets) {
  bool taken = false;
  for (Assignment& target : targets) {
    if (const std::optional<StyleValue> value = row_of(target.property).read(part)) {
      target.value = *value;
      taken = true;
    }
  }
  return taken;
}

bool read_in_any_order(css::Tokens value, Longhands targets) {
  return std::ranges::all_of(css::components_of(value),
                             [&](css::Tokens part) { return offer(part, targets); });
}

bool read_background(css::Tokens value, Longhands targets) {
  constexpr std::string_view other_words =
      "border-box bottom center contain content-box cover fixed left local no-repeat padding-box "
      "repeat repeat-x repeat-y right round scroll space text top";
  return std::ranges::all_of(css::components_of(value), [&](css::Tokens part) {
    return offer(part, targets) || read_length(part) || part[0].is_delim('/') ||
           part[0].kind == css::TokenKind::comma || has_word(other_words, css::keyword_of(part));
  });
}

/// The top and the bottom, from values for up to four sides.
bool read_sides(css::Tokens value, Longhands targets) {
  const std::vector<css::Tokens> sides = css::components_of(value);
  return sides.size() <= 4 && offer(sides[0], targets.first(1)) &&
         offer(sides[sides.size() > 2 ? 2 : 0], targets.last(1));
}

/// Style and weight, then the size, perhaps "/" and a line height, and then the families.
bool read_font(css::Tokens value, Longhands targets) {
  while (!value.empty()) {
    const css::Tokens part = css::take_component(value);
    if (offer(part, targets.subspan(2, 1))) break;
    if (css::keyword_of(part) != "normal") offer(part, targets.first(2));
  }
  if (value.size() > 2 && value[0].is_delim('/')) value = value.subspan(2);
  return offer(value, targets.last(1));
}

bool read_whole(css::Tokens value, Longhands targets) { return offer(value, targets); }

struct Shorthand {
  std::string_view name;
  bool (*read)(css::Tokens, Longhands);
  std::vector<Property> properties;
};

const Shorthand* find_shorthand(std::string_view name) {
  static const auto shorthands = std::to_array<Shorthand>({
      {"background", read_background, {background_color, background_image}},
      {"font", read_font, {font_style, font_weight, font_size, font_family}},
      {"text-decoration", read_whole, {text_decoration_line}},
      {"border",
       read_in_any_order,
       {border_top_style, border_top_width, border_top_color, border_bottom_style,
        border_bottom_width, border_bottom_color}},
      {"border-top", read_in_any_order, {border_top_style, border_top_width, border_top_color}},
      {"border-bottom",
       read_in_any_order,
       {border_bottom_style, border_bottom_width, border_bottom_color}},
      {"border-style", read_sides, {border_top_style, border_bottom_style}},
      {"border-width", read_sides, {border_top_width, border_bottom_width}},
      {"border-color", read_sides, {border_top_color, border_bottom_color}},
      {"outline", read_in_any_order, {outline_style, outline_width, outline_color}},
  });
  const auto found = std::ranges::find(shorthands, name, &Shorthand::name);
  return found == shorthands.end() ? nullptr : &*found;
}

}  // namespace

std::span<const PropertyRow, property_count> property_rows() { return longhands; }

std::vector<Assignment> unset_declaration(std::string_view name) {
  constexpr StyleValue unset = StyleValue::of(StyleValue::Kind::unset);
  std::vector<Assignment> assignments;
  if (const Shorthand* shorthand = find_shorthand(name)) {
    for (const Property property : shorthand->properties) assignments.push_back({property, unset});
  }
  for (std::size_t i = 0; i < property_count; ++i) {
    if (same_word(longhands[i].name, name))
      assignments.push_back({static_cast<Property>(i), unset});
  }
  return assignments;
}

std::vector<Assignment> expand_declaration(std::string_view name, css::Tokens value) {
  std::vector<Assignment> assignments = unset_declaration(name);
  if (assignments.empty() || value.empty()) return {};
  const std::optional<StyleValue> global = read_global_keyword(value);
  for (Assignment& each : assignments) each.value = global.value_or(row_of(each.property).initial);
  const Shorthand* shorthand = find_shorthand(name);
  if (global || (shorthand != nullptr ? shorthand->read : read_whole)(value, assignments)) {
    return assignments;
  }
  return {};
}

}  // namespace octavo::content
