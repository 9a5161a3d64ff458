#include "syntax/viewport.hpp"

#include <algorithm>

#include "base/decimal.hpp"
#include "base/scanning.hpp"
#include "base/strings.hpp"

namespace octavo {
namespace {

constexpr bool is_viewport_separator(char c) { return c == ',' || c == ';' || is_space(c); }

/// Removes the name or value at the start of `text`, and the whitespace after it.
std::string_view take_viewport_word(std::string_view& text) {
  const std::string_view word(text.begin(), std::ranges::find_if(text, [](char c) {
                                return c == '=' || is_viewport_separator(c);
                              }));
  text = trim(text.substr(word.size()));
  return word;
}

}  // namespace

std::optional<double> Viewport::pixels(std::string_view name) const {
  const auto found = std::ranges::find(properties, name, &ViewportProperty::name);
  if (found == properties.end() || found->value.empty() || !is_digit(found->value[0])) return {};
  std::string_view value = found->value;
  const double number = take_decimal(value, Exponent::refused).value_or(0);
  return number > 0 ? std::optional(number) : std::nullopt;
}

Viewport parse_viewport(std::string_view content) {
  Viewport viewport;
  viewport.well_formed = !content.empty();
  content = trim(content);
  while (!content.empty()) {
    ViewportProperty property{take_viewport_word(content), {}};
    const bool assigned = content.starts_with('=');
    if (assigned) {
      content = trim(content.substr(1));
      property.value = take_viewport_word(content);
    }
    if (property.name.empty() || (assigned && property.value.empty())) viewport.well_formed = false;
    if (!property.name.empty()) viewport.properties.push_back(property);

    const bool separated = content.starts_with(',') || content.starts_with(';');
    if (!assigned && !separated && !content.empty()) viewport.well_formed = false;
    while (!content.empty() && is_viewport_separator(content.front())) content.remove_prefix(1);
    if (separated && content.empty()) viewport.well_formed = false;
  }
  return viewport;
}

bool is_valid_dimension(const ViewportProperty& property) {
  constexpr std::string_view device = "device-";
  const auto [name, value] = property;
  if (value.starts_with(device)) return value.substr(device.size()) == name;
  const auto point = value.find('.');
  return is_digits(value.substr(0, point)) &&
         (point == std::string_view::npos || is_digits(value.substr(point + 1)));
}

}  // namespace octavo
