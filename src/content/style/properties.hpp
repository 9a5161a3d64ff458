#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "content/style/values.hpp"

namespace octavo::content {

/// The longhand properties that the cascade knows. Those that others depend on come first.
enum class Property : std::uint8_t {
  display,
  visibility,
  font_size,
  color,
  background_color,
  background_image,
  opacity,
  font_weight,
  font_style,
  font_family,
  text_decoration_line,
  text_shadow,
  text_indent,
  border_top_style,
  border_top_width,
  border_top_color,
  border_bottom_style,
  border_bottom_width,
  border_bottom_color,
  outline_style,
  outline_width,
  outline_color,
  position,
  floating,
  left,
  top,
  width,
  height,
  overflow,
  clip,
  clip_path,
  content,        ///< That of ::before.
  content_after,  ///< That of ::after.
};
inline constexpr std::size_t property_count = static_cast<std::size_t>(Property::content_after) + 1;

struct PropertyRow {
  std::string_view name;
  ValueReader* read;
  StyleValue initial;
  bool inherited = false;
};

/// In the order of Property.
std::span<const PropertyRow, property_count> property_rows();

struct Assignment {
  Property property;
  StyleValue value;
};

/// What a declaration sets: nothing if we do not know the property, or if the value is invalid.
/// `name` is in lower case, and `value` has no var().
std::vector<Assignment> expand_declaration(std::string_view name, css::Tokens value);

/// The same for a declaration that turns out invalid only once its var() is known.
std::vector<Assignment> unset_declaration(std::string_view name);

}  // namespace octavo::content
