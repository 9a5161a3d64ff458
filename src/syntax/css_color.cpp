#include "syntax/css_color.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "syntax/css_components.hpp"

namespace octavo::css {
namespace {

// §6.1, and the commonest system colours as they are on a light page.
constexpr std::string_view named_colors =
    " aliceblue#f0f8ff antiquewhite#faebd7 aqua#00ffff aquamarine#7fffd4 azure#f0ffff beige#f5f5dc "
    "bisque#ffe4c4 black#000000 blanchedalmond#ffebcd blue#0000ff blueviolet#8a2be2 brown#a52a2a "
    "burlywood#deb887 cadetblue#5f9ea0 canvas#ffffff canvastext#000000 chartreuse#7fff00 "
    "chocolate#d2691e coral#ff7f50 cornflowerblue#6495ed cornsilk#fff8dc crimson#dc143c "
    "cyan#00ffff darkblue#00008b darkcyan#008b8b darkgoldenrod#b8860b darkgray#a9a9a9 "
    "darkgreen#006400 darkgrey#a9a9a9 darkkhaki#bdb76b darkmagenta#8b008b darkolivegreen#556b2f "
    "darkorange#ff8c00 darkorchid#9932cc darkred#8b0000 darksalmon#e9967a darkseagreen#8fbc8f "
    "darkslateblue#483d8b darkslategray#2f4f4f darkslategrey#2f4f4f darkturquoise#00ced1 "
    "darkviolet#9400d3 deeppink#ff1493 deepskyblue#00bfff dimgray#696969 dimgrey#696969 "
    "dodgerblue#1e90ff firebrick#b22222 floralwhite#fffaf0 forestgreen#228b22 fuchsia#ff00ff "
    "gainsboro#dcdcdc ghostwhite#f8f8ff gold#ffd700 goldenrod#daa520 gray#808080 graytext#808080 "
    "green#008000 greenyellow#adff2f grey#808080 honeydew#f0fff0 hotpink#ff69b4 indianred#cd5c5c "
    "indigo#4b0082 ivory#fffff0 khaki#f0e68c lavender#e6e6fa lavenderblush#fff0f5 "
    "lawngreen#7cfc00 lemonchiffon#fffacd lightblue#add8e6 lightcoral#f08080 lightcyan#e0ffff "
    "lightgoldenrodyellow#fafad2 lightgray#d3d3d3 lightgreen#90ee90 lightgrey#d3d3d3 "
    "lightpink#ffb6c1 lightsalmon#ffa07a lightseagreen#20b2aa lightskyblue#87cefa "
    "lightslategray#778899 lightslategrey#778899 lightsteelblue#b0c4de lightyellow#ffffe0 "
    "lime#00ff00 limegreen#32cd32 linen#faf0e6 linktext#0000ee magenta#ff00ff maroon#800000 "
    "mediumaquamarine#66cdaa mediumblue#0000cd mediumorchid#ba55d3 mediumpurple#9370db "
    "mediumseagreen#3cb371 mediumslateblue#7b68ee mediumspringgreen#00fa9a mediumturquoise#48d1cc "
    "mediumvioletred#c71585 midnightblue#191970 mintcream#f5fffa mistyrose#ffe4e1 moccasin#ffe4b5 "
    "navajowhite#ffdead navy#000080 oldlace#fdf5e6 olive#808000 olivedrab#6b8e23 orange#ffa500 "
    "orangered#ff4500 orchid#da70d6 palegoldenrod#eee8aa palegreen#98fb98 paleturquoise#afeeee "
    "palevioletred#db7093 papayawhip#ffefd5 peachpuff#ffdab9 peru#cd853f pink#ffc0cb plum#dda0dd "
    "powderblue#b0e0e6 purple#800080 rebeccapurple#663399 red#ff0000 rosybrown#bc8f8f "
    "royalblue#4169e1 saddlebrown#8b4513 salmon#fa8072 sandybrown#f4a460 seagreen#2e8b57 "
    "seashell#fff5ee sienna#a0522d silver#c0c0c0 skyblue#87ceeb slateblue#6a5acd slategray#708090 "
    "slategrey#708090 snow#fffafa springgreen#00ff7f steelblue#4682b4 tan#d2b48c teal#008080 "
    "thistle#d8bfd8 tomato#ff6347 turquoise#40e0d0 violet#ee82ee wheat#f5deb3 white#ffffff "
    "whitesmoke#f5f5f5 window#ffffff windowtext#000000 yellow#ffff00 yellowgreen#9acd32 ";

std::optional<Color> hexadecimal_color(std::string_view digits) {
  const std::size_t width = digits.size() <= 4 ? 1 : 2;
  if (digits.size() % width != 0 || digits.size() < 3 || digits.size() > 8) return std::nullopt;
  std::array<std::uint8_t, 4> channels{0, 0, 0, 255};
  for (std::size_t i = 0; i * width < digits.size(); ++i) {
    const int high = hex_value(digits[i * width]);
    const int low = hex_value(digits[i * width + width - 1]);
    if (high < 0 || low < 0) return std::nullopt;
    channels[i] = static_cast<std::uint8_t>(high * 16 + low);
  }
  return Color{channels[0], channels[1], channels[2], channels[3]};
}

std::optional<Color> named_color(const std::string& name) {
  if (name == "transparent") return transparent;
  const std::size_t at = named_colors.find(' ' + name + '#');
  if (at == std::string_view::npos) return std::nullopt;
  return hexadecimal_color(named_colors.substr(at + name.size() + 2, 6));
}

std::uint8_t color_channel(double share) {
  return static_cast<std::uint8_t>(std::lround(std::clamp(share, 0.0, 1.0) * 255));
}

/// From 0 to 1, where a bare number counts up to `whole`.
double color_share(const Token& token, double whole) {
  if (token.kind == TokenKind::ident) return 0;  // "none"
  return std::clamp(token.number() / (token.kind == TokenKind::percentage ? 100 : whole), 0.0, 1.0);
}

double hue_in_degrees(const Token& token) {
  double hue = token.kind == TokenKind::ident ? 0 : std::clamp(token.number(), -1e9, 1e9);
  if (token.is(TokenKind::dimension, "turn")) hue *= 360;
  if (token.is(TokenKind::dimension, "grad")) hue *= 0.9;
  if (token.is(TokenKind::dimension, "rad")) hue *= 180 / std::numbers::pi;
  return std::fmod(std::fmod(hue, 360) + 360, 360);
}

/// How much red, green and blue the purest colour of a hue has.
std::array<double, 3> pure_hue(double degrees) {
  const double sixths = degrees / 60;
  return {std::clamp(std::abs(sixths - 3) - 1, 0.0, 1.0),
          std::clamp(2 - std::abs(sixths - 2), 0.0, 1.0),
          std::clamp(2 - std::abs(sixths - 4), 0.0, 1.0)};
}

std::array<double, 3> color_shares(std::string_view function, Tokens terms) {
  if (function.starts_with("rgb")) {
    return {color_share(terms[0], 255), color_share(terms[1], 255), color_share(terms[2], 255)};
  }
  std::array<double, 3> shares = pure_hue(hue_in_degrees(terms[0]));
  const double second = color_share(terms[1], 100);
  const double third = color_share(terms[2], 100);
  for (double& share : shares) {
    if (function != "hwb") {
      share = third + (share - 0.5) * second * (1 - std::abs(2 * third - 1));
    } else {
      share =
          second + third >= 1 ? second / (second + third) : share * (1 - second - third) + second;
    }
  }
  return shares;
}

std::optional<Color> functional_color(std::string_view function, Tokens inside) {
  if (!is_one_of(function, {"rgb", "rgba", "hsl", "hsla", "hwb"})) return std::nullopt;
  std::vector<Token> terms;
  for (const Token& token : inside) {
    if (token.kind == TokenKind::comma || token.is_delim('/')) continue;
    const bool is_term = token.kind == TokenKind::number || token.kind == TokenKind::percentage ||
                         token.kind == TokenKind::dimension || token.is(TokenKind::ident, "none");
    if (!is_term) return std::nullopt;
    terms.push_back(token);
  }
  if (terms.size() != 3 && terms.size() != 4) return std::nullopt;
  const auto [red, green, blue] = color_shares(function, terms);
  return Color{color_channel(red), color_channel(green), color_channel(blue),
               color_channel(terms.size() == 4 ? color_share(terms[3], 1) : 1)};
}

}  // namespace

std::optional<Color> parse_color(Tokens component) {
  if (component.empty()) return std::nullopt;
  const Token& first = component[0];
  if (first.kind == TokenKind::hash) return hexadecimal_color(first.value());
  if (first.kind == TokenKind::ident) return named_color(to_lower(first.value()));
  if (first.kind != TokenKind::function) return std::nullopt;
  return functional_color(to_lower(first.value()), inside_of(component));
}

std::string to_hex(Color color) {
  return fmt::format("#{:02x}{:02x}{:02x}", color.red, color.green, color.blue);
}

}  // namespace octavo::css
