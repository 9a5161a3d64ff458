#pragma once

#include <cstdint>
#include <optional>

#include "syntax/css_color.hpp"

namespace octavo::content {

enum class Display : std::uint8_t { none, contents, inline_text, inline_box, block, table_part };

/// What the cascade makes of an element on a light screen of 800 by 600 pixels: the properties
/// that decide whether its text shows, and how it stands out. Nothing here needs layout.
struct ComputedStyle {
  Display display = Display::inline_text;
  /// False within display: none, and in the closed part of a details element.
  bool rendered = true;
  bool visible = true;  ///< By the visibility property alone.
  /// Clipped to nothing or moved far off the page, as is text that only screen readers should get.
  bool out_of_sight = false;
  bool out_of_flow = false;  ///< Positioned absolutely.
  bool floats = false;

  /// A colour has no value if it is written in a way that we do not work out, such as lab().
  std::optional<css::Color> color;
  std::optional<css::Color> background;
  std::optional<css::Color> halo;     ///< Of a text shadow all round; transparent without one.
  bool has_background_image = false;  ///< Or a gradient.
  bool has_border = false;            ///< Above it, below it, or as an outline.
  bool has_generated_content = false;
  float opacity = 1;

  float font_size = 16;  ///< In pixels.
  std::uint16_t font_weight = 400;
  bool italic = false;
  std::uint8_t decoration = 0;    ///< A bit for each kind of line.
  std::uint32_t font_family = 0;  ///< A hash of the first choice.

  [[nodiscard]] bool is_hidden() const { return !rendered || !visible; }
};

}  // namespace octavo::content
