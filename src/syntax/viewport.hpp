#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace octavo {

struct ViewportProperty {
  std::string_view name;
  std::string_view value;  ///< Empty if there is none.
};

/// The content of a viewport meta element (EPUB 3.3 §F.2), as views into it.
struct Viewport {
  std::vector<ViewportProperty> properties;  ///< As many as could be read, in their order.
  bool well_formed = true;

  /// The first value of "width" or "height" as a number of pixels, forgiving a unit after it.
  [[nodiscard]] std::optional<double> pixels(std::string_view name) const;
};

Viewport parse_viewport(std::string_view content);

/// Whether a width or height is a positive number, or else device-width or device-height.
bool is_valid_dimension(const ViewportProperty& property);

}  // namespace octavo
