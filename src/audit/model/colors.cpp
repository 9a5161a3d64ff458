#include "audit/model/colors.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace octavo::auditor {
namespace {

double luminance(css::Color color) {
  static const std::array<double, 256> linear = [] {
    std::array<double, 256> table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
      const double share = static_cast<double>(i) / 255;
      table[i] = share <= 0.04045 ? share / 12.92 : std::pow((share + 0.055) / 1.055, 2.4);
    }
    return table;
  }();
  return 0.2126 * linear[color.red] + 0.7152 * linear[color.green] + 0.0722 * linear[color.blue];
}

css::Color painted_over(css::Color top, float opacity, css::Color below) {
  const float share = static_cast<float>(top.alpha) / 255 * opacity;
  if (share >= 1) return top;
  const auto mix = [&](float a, float b) {
    return static_cast<std::uint8_t>(std::lround(a * share + b * (1 - share)));
  };
  return {mix(top.red, below.red), mix(top.green, below.green), mix(top.blue, below.blue)};
}

/// Whether a box that is placed freely might come to lie on something other than its ancestors.
bool has_things_to_lie_on(const Page& page) {
  return std::ranges::any_of(page.nodes(), [&](const Node& node) {
    const ComputedStyle& style = page.style(node);
    const bool is_painted =
        style.background != css::transparent && !is_html(node, {"html", "body"});
    return style.rendered && (is_painted || style.has_background_image ||
                              is_html(node, {"canvas", "img", "object", "video"}) ||
                              node.element->is(xml::Ns::svg, "svg"));
  });
}

}  // namespace

double contrast_ratio(css::Color a, css::Color b) {
  const double first = luminance(a) + 0.05;
  const double second = luminance(b) + 0.05;
  return std::floor(std::max(first, second) / std::min(first, second) * 100 + 1e-9) / 100;
}

Backdrops::Backdrops(const Page& page) : page_(page) {
  std::optional<bool> is_layered;
  backdrops_.reserve(page.nodes().size());
  for (const Node& node : page.nodes()) {
    const ComputedStyle& style = page.style(node);
    Backdrop backdrop = node.parent != nullptr ? backdrops_[node.parent->index] : Backdrop();
    backdrop.opacity *= style.opacity;
    if (style.out_of_flow && !is_layered) is_layered = has_things_to_lie_on(page);
    if (style.out_of_flow && *is_layered) backdrop.color.reset();
    if (style.has_background_image || !style.background) {
      backdrop.color.reset();
    } else if (style.background->alpha == 255 && backdrop.opacity == 1) {
      backdrop.color = style.background;
    } else if (backdrop.color && style.background->alpha > 0) {
      backdrop.color = painted_over(*style.background, backdrop.opacity, *backdrop.color);
    }
    backdrops_.push_back(backdrop);
  }
}

std::optional<TextColors> Backdrops::of(const Node& node) const {
  const Backdrop& backdrop = backdrops_[node.index];
  const std::optional<css::Color> color = page_.style(node).color;
  if (!color || !backdrop.color || color->alpha == 0 || backdrop.opacity == 0) return std::nullopt;
  return TextColors{painted_over(*color, backdrop.opacity, *backdrop.color), *backdrop.color};
}

}  // namespace octavo::auditor
