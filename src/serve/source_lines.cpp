#include "serve/source_lines.hpp"

#include <algorithm>

namespace octavo::serve {
namespace {

constexpr std::size_t context_lines = 40;
constexpr std::size_t longest_line = 1000;  // in code points

/// What follows the first `count` code points.
std::string_view after_code_points(std::string_view text, std::size_t count) {
  std::size_t at = 0;
  for (; at < text.size(); ++at) {
    const bool starts_one = (static_cast<unsigned char>(text[at]) & 0xC0U) != 0x80U;
    if (starts_one && count-- == 0) break;
  }
  return text.substr(at);
}

std::string shortened(std::string_view line, std::size_t column) {
  if (after_code_points(line, longest_line).empty()) return std::string(line);
  const std::size_t skipped = column - std::min(column, longest_line / 4);
  const std::string_view from = after_code_points(line, skipped);
  const std::string_view rest = after_code_points(from, longest_line);
  return std::string(skipped > 0 ? "…" : "")
      .append(from.substr(0, from.size() - rest.size()))
      .append(rest.empty() ? "" : "…");
}

}  // namespace

SourceLines lines_around(std::string_view text, std::size_t line, std::size_t column) {
  SourceLines source{.first_line = line > context_lines ? line - context_lines : 1};
  for (std::size_t number = 1; number <= line + context_lines && !text.empty(); ++number) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    if (number >= source.first_line) {
      source.lines.push_back(shortened(text.substr(0, end), number == line ? column : 0));
    }
    text.remove_prefix(end);
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
  }
  return source;
}

}  // namespace octavo::serve
