#pragma once

#include <array>
#include <cstddef>

#include "content/style/computed_style.hpp"
#include "content/style/properties.hpp"

namespace octavo::content {

/// A value for each property of one element.
class StyleValues {
 public:
  /// The initial values, which stand for the parent of the root.
  StyleValues();
  /// What a child starts from, before any declaration.
  [[nodiscard]] StyleValues for_child() const;

  StyleValue& operator[](Property property) { return values_[static_cast<std::size_t>(property)]; }
  const StyleValue& operator[](Property property) const {
    return values_[static_cast<std::size_t>(property)];
  }

  /// Resolves what depends on the parent, such as "inherit" and a font size in em.
  void compute(const StyleValues& parent, float root_font_size);
  /// Of computed values.
  [[nodiscard]] ComputedStyle summary(const ComputedStyle& parent, float root_font_size) const;

 private:
  [[nodiscard]] bool is_set(Property property) const { return (*this)[property].number != 0; }
  [[nodiscard]] std::optional<css::Color> color_of(Property property) const;
  [[nodiscard]] bool draws_line(Property style, Property width, Property color) const;
  [[nodiscard]] bool is_out_of_sight(float root_font_size) const;

  std::array<StyleValue, property_count> values_;
};

}  // namespace octavo::content
