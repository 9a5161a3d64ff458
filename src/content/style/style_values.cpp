#include "content/style/style_values.hpp"

#include <algorithm>

namespace octavo::content {
namespace {

/// CSS Fonts Level 4 §2.2.1.
float relative_weight(float inherited, bool bolder) {
  if (bolder) return inherited < 350 ? 400 : inherited < 550 ? 700 : std::max(inherited, 900.F);
  return inherited < 550 ? std::min(inherited, 100.F) : inherited < 750 ? 400 : 700;
}

}  // namespace

StyleValues::StyleValues() {
  std::ranges::transform(property_rows(), values_.begin(), &PropertyRow::initial);
}

StyleValues StyleValues::for_child() const {
  const auto rows = property_rows();
  StyleValues child = *this;
  for (std::size_t i = 0; i < property_count; ++i) {
    if (!rows[i].inherited) child.values_[i] = rows[i].initial;
  }
  return child;
}

void StyleValues::compute(const StyleValues& parent, float root_font_size) {
  using Kind = StyleValue::Kind;
  const auto rows = property_rows();
  for (std::size_t i = 0; i < property_count; ++i) {
    const Kind kind = values_[i].kind;
    if (kind < Kind::inherit) continue;
    const bool inherits = kind == Kind::inherit || (kind != Kind::initial && rows[i].inherited);
    values_[i] = inherits ? parent.values_[i] : rows[i].initial;
  }
  constexpr float largest_font_size = 10'000;
  const float inherited_size = parent[Property::font_size].number;
  StyleValue& size = (*this)[Property::font_size];
  size = StyleValue::of(std::min(
      size.pixels(inherited_size, root_font_size).value_or(inherited_size), largest_font_size));
  StyleValue& weight = (*this)[Property::font_weight];
  if (weight.kind == Kind::relative_weight) {
    weight =
        StyleValue::of(relative_weight(parent[Property::font_weight].number, weight.number > 0));
  }
  StyleValue& color = (*this)[Property::color];
  if (color.kind == Kind::current_color) color = parent[Property::color];
}

std::optional<css::Color> StyleValues::color_of(Property property) const {
  const bool follows_text = (*this)[property].kind == StyleValue::Kind::current_color;
  const StyleValue& value = (*this)[follows_text ? Property::color : property];
  return value.kind == StyleValue::Kind::color ? std::optional(value.color) : std::nullopt;
}

bool StyleValues::draws_line(Property style, Property width, Property color) const {
  return is_set(style) && is_set(width) && color_of(color).value_or(css::white).alpha != 0;
}

bool StyleValues::is_out_of_sight(float root_font_size) const {
  const auto is_below = [&](Property property, float bound) {
    const float font_size = (*this)[Property::font_size].number;
    return (*this)[property].pixels(font_size, root_font_size).value_or(bound) < bound;
  };
  const bool absolute =
      (*this)[Property::position].number == static_cast<float>(Position::absolute);
  const float narrowest = absolute ? 2 : 0.01F;
  return is_set(Property::clip_path) || is_below(Property::text_indent, -screen_width) ||
         (absolute && is_set(Property::clip)) ||
         (is_set(Property::overflow) &&
          (is_below(Property::width, narrowest) || is_below(Property::height, narrowest))) ||
         (is_set(Property::position) &&
          (is_below(Property::left, -screen_width) || is_below(Property::top, -screen_height)));
}

ComputedStyle StyleValues::summary(const ComputedStyle& parent, float root_font_size) const {
  using enum Property;
  const auto whole = [&](Property property) {
    return static_cast<std::uint32_t>((*this)[property].number);
  };
  ComputedStyle style;
  style.display = static_cast<Display>(whole(display));
  style.rendered = parent.rendered && style.display != Display::none;
  style.visible = is_set(visibility);
  style.out_of_sight = parent.out_of_sight || is_out_of_sight(root_font_size);
  style.out_of_flow = static_cast<Position>(whole(position)) == Position::absolute;
  style.floats = is_set(floating);
  // CSS Display §2.7: what leaves the flow becomes a block.
  if ((style.out_of_flow || style.floats) && style.display > Display::contents) {
    style.display = Display::block;
  }
  style.color = color_of(color);
  style.background = color_of(background_color);
  style.has_background_image = is_set(background_image);
  style.halo = color_of(text_shadow);
  style.has_border = draws_line(border_top_style, border_top_width, border_top_color) ||
                     draws_line(border_bottom_style, border_bottom_width, border_bottom_color) ||
                     draws_line(outline_style, outline_width, outline_color);
  style.has_generated_content = is_set(content) || is_set(content_after);
  style.opacity = (*this)[opacity].number;
  style.font_size = (*this)[font_size].number;
  style.font_weight = static_cast<std::uint16_t>(whole(font_weight));
  style.italic = is_set(font_style);
  style.decoration = static_cast<std::uint8_t>(whole(text_decoration_line));
  style.font_family = whole(font_family);
  return style;
}

}  // namespace octavo::content
