#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "repair/markup/tree.hpp"

// The size of a fixed-layout page (EPUB 3.3 §8.2.2.6).
namespace octavo::repair::markup {

struct PageSize {
  std::string width;
  std::string height;
};

/// The first width and height, however they are set out, if both are in pixels or the device's.
std::optional<PageSize> size_in_viewport(std::string_view content);
/// From the viewBox of an element, or its width and height.
std::optional<PageSize> stated_size_of(const Node& node);
/// Writes it as the viewBox of an svg element, or the content of a meta element.
void give_size(Node& node, const PageSize& size);

}  // namespace octavo::repair::markup
