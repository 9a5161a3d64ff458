#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "syntax/css_parser.hpp"

// The sRGB colours of CSS Color Level 4.
namespace octavo::css {

struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 255;

  friend bool operator==(Color, Color) = default;
};

inline constexpr Color transparent{0, 0, 0, 0};
inline constexpr Color white{255, 255, 255};

/// A name, a hexadecimal colour, rgb(), hsl() or hwb(), from one component value.
std::optional<Color> parse_color(Tokens component);

/// As "#rrggbb", without its alpha.
std::string to_hex(Color color);

}  // namespace octavo::css
