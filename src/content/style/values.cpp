#include "content/style/values.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "content/style/computed_style.hpp"
#include "syntax/css_components.hpp"

namespace octavo::content {
namespace {

using css::keyword_of;
using css::TokenKind;
using ValueKind = StyleValue::Kind;

struct NamedValue {
  std::string_view names;
  StyleValue value;
};

std::optional<StyleValue> value_named(std::string_view name,
                                      std::initializer_list<NamedValue> choices) {
  for (const NamedValue& choice : choices) {
    if (!name.empty() && has_word(choice.names, name)) return choice.value;
  }
  return std::nullopt;
}

bool is_call_of(css::Tokens tokens, std::string_view names) {
  return !tokens.empty() && tokens[0].kind == TokenKind::function &&
         has_word(names, to_lower(tokens[0].value()));
}

float bounded_number(const css::Token& token) {
  return static_cast<float>(std::clamp(token.number(), -1e7, 1e7));
}

constexpr StyleValue in_ems(float size) { return {ValueKind::em, size, {}}; }

}  // namespace

std::optional<float> StyleValue::pixels(float font_size, float root_font_size) const {
  if (kind == Kind::em) return number * font_size;
  if (kind == Kind::rem) return number * root_font_size;
  return kind == Kind::number ? std::optional(number) : std::nullopt;
}

std::optional<StyleValue> read_global_keyword(css::Tokens tokens) {
  return value_named(keyword_of(tokens),
                     {{"inherit", StyleValue::of(ValueKind::inherit)},
                      {"initial", StyleValue::of(ValueKind::initial)},
                      {"unset", StyleValue::of(ValueKind::unset)},
                      {"revert revert-layer", StyleValue::of(ValueKind::revert)}});
}

std::optional<StyleValue> read_length(css::Tokens tokens) {
  if (is_call_of(tokens, "calc min max clamp") || keyword_of(tokens) == "auto") {
    return StyleValue::of(ValueKind::unknown);
  }
  if (tokens.size() != 1) return std::nullopt;
  const css::Token& token = tokens[0];
  if (token.kind == TokenKind::number && token.number() == 0) return StyleValue::of(0);
  if (token.kind == TokenKind::percentage) {
    return StyleValue{ValueKind::percent, bounded_number(token), {}};
  }
  if (token.kind != TokenKind::dimension) return std::nullopt;
  std::optional<StyleValue> length =
      value_named(to_lower(token.value()), {{"em", in_ems(1)},
                                            {"px", StyleValue::of(1)},
                                            {"pt", StyleValue::of(96.0 / 72)},
                                            {"rem", {ValueKind::rem, 1, {}}},
                                            {"ex ch", in_ems(0.5)},
                                            {"pc", StyleValue::of(16)},
                                            {"in", StyleValue::of(96)},
                                            {"cm", StyleValue::of(96 / 2.54)},
                                            {"mm", StyleValue::of(96 / 25.4)},
                                            {"q", StyleValue::of(96 / 101.6)},
                                            {"vw vmax", StyleValue::of(screen_width / 100)},
                                            {"vh vmin", StyleValue::of(screen_height / 100)}});
  if (length) length->number *= bounded_number(token);
  return length;
}

std::optional<StyleValue> read_color(css::Tokens tokens) {
  if (tokens.empty()) return std::nullopt;
  const css::Tokens component = css::take_component(tokens);
  if (!tokens.empty()) return std::nullopt;
  if (const std::optional<css::Color> color = css::parse_color(component)) {
    return StyleValue::of(*color);
  }
  if (keyword_of(component) == "currentcolor") return StyleValue::of(ValueKind::current_color);
  const bool computes = std::ranges::any_of(css::inside_of(component), [](const css::Token& token) {
    return token.kind == TokenKind::function || token.is(TokenKind::ident, "from");
  });
  if (is_call_of(component, "color color-mix lab lch light-dark oklab oklch") ||
      (computes && is_call_of(component, "rgb rgba hsl hsla hwb"))) {
    return StyleValue::of(ValueKind::unknown);
  }
  return std::nullopt;
}

std::optional<StyleValue> read_display(css::Tokens tokens) {
  if (tokens.size() == 2 && !keyword_of(tokens.last(1)).empty()) tokens = tokens.first(1);
  return value_named(
      keyword_of(tokens),
      {{"none", StyleValue::of(Display::none)},
       {"block list-item flex grid table flow-root -webkit-box -webkit-flex",
        StyleValue::of(Display::block)},
       {"inline ruby ruby-text math", StyleValue::of(Display::inline_text)},
       {"inline-block inline-flex inline-grid inline-table -webkit-inline-box",
        StyleValue::of(Display::inline_box)},
       {"table-caption table-cell table-column table-column-group table-footer-group "
        "table-header-group table-row table-row-group",
        StyleValue::of(Display::table_part)},
       {"contents", StyleValue::of(Display::contents)}});
}

std::optional<StyleValue> read_visibility(css::Tokens tokens) {
  return value_named(keyword_of(tokens),
                     {{"visible", StyleValue::of(1)}, {"hidden collapse", StyleValue::of(0)}});
}

std::optional<StyleValue> read_position(css::Tokens tokens) {
  return value_named(keyword_of(tokens), {{"static sticky", StyleValue::of(Position::in_flow)},
                                          {"relative", StyleValue::of(Position::relative)},
                                          {"absolute fixed", StyleValue::of(Position::absolute)}});
}

std::optional<StyleValue> read_opacity(css::Tokens tokens) {
  if (tokens.size() != 1) return std::nullopt;
  const bool is_percentage = tokens[0].kind == TokenKind::percentage;
  if (!is_percentage && tokens[0].kind != TokenKind::number) return std::nullopt;
  return StyleValue::of(std::clamp(tokens[0].number() / (is_percentage ? 100 : 1), 0.0, 1.0));
}

std::optional<StyleValue> read_image(css::Tokens tokens) {
  if (keyword_of(tokens) == "none") return StyleValue::of(0);
  const bool found = std::ranges::any_of(tokens, [](const css::Token& token) {
    if (token.kind != TokenKind::function) return token.kind == TokenKind::url;
    const std::string name = to_lower(token.value());
    return name == "url" || name.ends_with("gradient") || name.ends_with("image-set");
  });
  return found ? std::optional(StyleValue::of(1)) : std::nullopt;
}

std::optional<StyleValue> read_presence(css::Tokens tokens) {
  if (tokens.empty()) return std::nullopt;
  return StyleValue::of(!is_one_of(keyword_of(tokens), {"none", "normal", "visible"}));
}

std::optional<StyleValue> read_clip(css::Tokens tokens) {
  if (tokens.empty()) return std::nullopt;
  const css::Tokens inside = css::inside_of(tokens);
  if (is_call_of(tokens, "inset")) {
    return StyleValue::of(!inside.empty() && inside[0].kind == TokenKind::percentage &&
                          inside[0].number() >= 50);
  }
  const auto is_tiny = [](const css::Token& token) {
    return token.kind == TokenKind::comma ||
           (token.kind != TokenKind::ident && token.number() <= 1);
  };
  return StyleValue::of(is_call_of(tokens, "rect circle") && std::ranges::all_of(inside, is_tiny));
}

std::optional<StyleValue> read_shadow(css::Tokens tokens) {
  const std::vector<css::Tokens> shadows = css::split_at_commas(tokens);
  StyleValue color = StyleValue::of(ValueKind::current_color);
  std::vector<float> lengths;
  for (const css::Tokens part : css::components_of(shadows[0])) {
    color = read_color(part).value_or(color);
    if (const std::optional<StyleValue> length = read_length(part))
      lengths.push_back(length->number);
  }
  const bool surrounds =
      lengths.size() > 1 && (shadows.size() > 1 || (lengths[0] == 0 && lengths[1] == 0));
  return surrounds ? color : StyleValue::of(css::transparent);
}

std::optional<StyleValue> read_line_style(css::Tokens tokens) {
  return value_named(
      keyword_of(tokens),
      {{"none hidden", StyleValue::of(0)},
       {"auto dashed dotted double groove inset outset ridge solid", StyleValue::of(1)}});
}

std::optional<StyleValue> read_line_width(css::Tokens tokens) {
  if (is_one_of(keyword_of(tokens), {"thin", "medium", "thick"})) return StyleValue::of(1);
  return read_length(tokens);
}

std::optional<StyleValue> read_decoration(css::Tokens tokens) {
  unsigned lines = 0;
  for (const css::Tokens part : css::components_of(tokens)) {
    const std::optional<StyleValue> line =
        value_named(keyword_of(part), {{"underline", StyleValue::of(1)},
                                       {"overline", StyleValue::of(2)},
                                       {"line-through", StyleValue::of(4)},
                                       {"none blink solid double dotted dashed wavy", {}}});
    if (!line && !read_color(part) && !read_length(part)) return std::nullopt;
    if (line) lines |= static_cast<unsigned>(line->number);
  }
  return tokens.empty() ? std::nullopt : std::optional(StyleValue::of(lines));
}

std::optional<StyleValue> read_font_size(css::Tokens tokens) {
  const std::string keyword = keyword_of(tokens);
  if (keyword.empty()) {
    const std::optional<StyleValue> size = read_length(tokens);
    if (!size || size->number < 0) return std::nullopt;
    return size->kind == ValueKind::percent ? in_ems(size->number / 100) : size;
  }
  return value_named(keyword, {{"xx-small", StyleValue::of(9)},
                               {"x-small", StyleValue::of(10)},
                               {"small", StyleValue::of(13)},
                               {"medium", StyleValue::of(medium_font_size)},
                               {"large", StyleValue::of(18)},
                               {"x-large", StyleValue::of(24)},
                               {"xx-large", StyleValue::of(32)},
                               {"xxx-large", StyleValue::of(48)},
                               {"larger", in_ems(1.2F)},
                               {"smaller", in_ems(1 / 1.2F)}});
}

std::optional<StyleValue> read_font_weight(css::Tokens tokens) {
  if (tokens.size() == 1 && tokens[0].kind == TokenKind::number) {
    const double weight = tokens[0].number();
    return weight >= 1 && weight <= 1000 ? std::optional(StyleValue::of(weight)) : std::nullopt;
  }
  return value_named(keyword_of(tokens), {{"normal", StyleValue::of(400)},
                                          {"bold", StyleValue::of(700)},
                                          {"bolder", {ValueKind::relative_weight, 1, {}}},
                                          {"lighter", {ValueKind::relative_weight, -1, {}}}});
}

std::optional<StyleValue> read_font_style(css::Tokens tokens) {
  if (tokens.empty()) return std::nullopt;
  return value_named(keyword_of(tokens.first(1)),
                     {{"normal", StyleValue::of(0)}, {"italic oblique", StyleValue::of(1)}});
}

std::optional<StyleValue> read_font_family(css::Tokens tokens) {
  if (tokens.empty()) return std::nullopt;
  std::uint32_t hash = 0;
  for (const css::Token& token : tokens) {
    if (token.kind == TokenKind::comma) break;
    if (token.kind != TokenKind::ident && token.kind != TokenKind::string) return std::nullopt;
    for (const char c : token.written_value()) {
      if (c != ' ') hash = hash * 31 + static_cast<unsigned char>(to_lower(c));
    }
  }
  constexpr std::uint32_t exact_in_a_float = 1U << 24U;
  return StyleValue::of(hash % exact_in_a_float);
}

}  // namespace octavo::content
