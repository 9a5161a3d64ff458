#pragma once

#include <cstdint>
#include <optional>

#include "xml/events.hpp"

namespace octavo::text {

/// What style decides about the text of an element.
struct Appearance {
  enum class Display : std::uint8_t { usual, none, block };

  Display display = Display::usual;
  std::optional<bool> visible;  ///< No value if it is as visible as its parent.
};

/// HTML §6.1: such an element is folded away, but belongs to the text.
bool is_hidden_until_found(const xml::Tag& tag);

/// By the element alone: its hidden and style attributes, and SVG's display and visibility.
Appearance appearance_by_attributes(const xml::Tag& tag);

}  // namespace octavo::text
