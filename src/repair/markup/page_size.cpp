#include "repair/markup/page_size.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "syntax/viewport.hpp"

namespace octavo::repair::markup {
namespace {

std::optional<PageSize> size_from(std::string_view width, std::string_view height) {
  for (std::string_view* length : {&width, &height}) {
    if (length->ends_with("px")) length->remove_suffix(2);
  }
  if (!is_valid_dimension({"width", width}) || !is_valid_dimension({"height", height}))
    return std::nullopt;
  return PageSize{std::string(width), std::string(height)};
}

std::string with_spaces_for(std::string_view separators, std::string_view text) {
  std::string spaced = to_lower(text);
  std::ranges::replace_if(
      spaced, [&](char c) { return separators.find(c) != std::string_view::npos; }, ' ');
  return spaced;
}

}  // namespace

std::optional<PageSize> size_in_viewport(std::string_view content) {
  const std::string spaced = with_spaces_for(",;=:", content);
  const std::vector<std::string_view> parts = words(spaced);
  const auto after = [&](std::string_view name) {
    const auto found = std::ranges::find(parts, name);
    return parts.end() - found > 1 ? found[1] : std::string_view();
  };
  return size_from(after("width"), after("height"));
}

std::optional<PageSize> stated_size_of(const Node& node) {
  const std::string box = with_spaces_for(",", node.value("viewBox"));
  const std::vector<std::string_view> numbers = words(box);
  return numbers.size() == 4 ? size_from(numbers[2], numbers[3])
                             : size_from(node.value("width"), node.value("height"));
}

void give_size(Node& node, const PageSize& size) {
  if (node.name().ns == xml::Ns::svg)
    return node.set("viewBox", fmt::format("0 0 {} {}", size.width, size.height));
  std::string content = fmt::format("width={}, height={}", size.width, size.height);
  const Viewport written = parse_viewport(node.value("content"));
  for (const auto& [name, value] : written.properties) {
    if (!value.empty() && !is_one_of(to_lower(name), {"width", "height"}))
      content += fmt::format(", {}={}", name, value);
  }
  node.set("content", content);
}

}  // namespace octavo::repair::markup
