#pragma once

#include <cstdint>
#include <optional>

#include "syntax/css_color.hpp"
#include "syntax/css_parser.hpp"

// The values of the properties that the cascade knows. Each reader takes what follows the colon,
// and gives no value for what a browser would drop.
namespace octavo::content {

inline constexpr float screen_width = 800;
inline constexpr float screen_height = 600;
inline constexpr float medium_font_size = 16;

struct StyleValue {
  enum class Kind : std::uint8_t {
    number,  ///< Also pixels, a flag, or a keyword by its number.
    em,
    rem,
    percent,
    relative_weight,  ///< "bolder" is 1, and "lighter" -1.
    color,
    current_color,
    unknown,  ///< Valid, but not worked out.
    inherit,
    initial,
    unset,
    revert,
  };

  Kind kind = Kind::number;
  float number = 0;
  css::Color color;

  template <typename Number>
  static constexpr StyleValue of(Number number) {
    return {Kind::number, static_cast<float>(number), {}};
  }
  static constexpr StyleValue of(css::Color color) { return {Kind::color, 0, color}; }
  static constexpr StyleValue of(Kind kind) { return {kind, 0, {}}; }

  /// A length in pixels; none if it is a percentage, or no length.
  [[nodiscard]] std::optional<float> pixels(float font_size, float root_font_size) const;
};

enum class Position : std::uint8_t { in_flow, relative, absolute };

using ValueReader = std::optional<StyleValue>(css::Tokens);

ValueReader read_global_keyword;
ValueReader read_length;  ///< Or a percentage; "auto" is unknown.
ValueReader read_color;
ValueReader read_display;
ValueReader read_visibility;
ValueReader read_position;
ValueReader read_opacity;
ValueReader read_image;     ///< 1 if there is one.
ValueReader read_presence;  ///< 0 for "none" and the like, and 1 for all else.
ValueReader read_clip;      ///< 1 if it leaves nothing to see.
ValueReader read_shadow;    ///< The colour of the first, unless it falls to one side only.
ValueReader read_line_style;
ValueReader read_line_width;
ValueReader read_decoration;
ValueReader read_font_size;
ValueReader read_font_weight;
ValueReader read_font_style;
ValueReader read_font_family;

}  // namespace octavo::content
