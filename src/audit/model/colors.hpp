#pragma once

#include <optional>
#include <vector>

#include "audit/model/page.hpp"
#include "syntax/css_color.hpp"

namespace octavo::auditor {

/// WCAG 2.2 §6, from 1 to 21, and cut off after two decimals.
double contrast_ratio(css::Color a, css::Color b);

/// The opaque colours that a reader sees.
struct TextColors {
  css::Color text;
  css::Color background;
};

/// Works out what lies behind each element, from its ancestors alone.
class Backdrops {
 public:
  explicit Backdrops(const Page& page);

  /// No value where only a picture of the page could tell: over an image, say.
  [[nodiscard]] std::optional<TextColors> of(const Node& node) const;

 private:
  struct Backdrop {
    std::optional<css::Color> color = css::white;
    float opacity = 1;
  };

  const Page& page_;
  std::vector<Backdrop> backdrops_;
};

}  // namespace octavo::auditor
