#include "repetition.hpp"

#include <cstddef>
#include <utility>
#include <vector>

#include "base/strings.hpp"

namespace octavo::fuzz {
namespace {

void append_rounds(std::string& text, std::string_view stretch, std::size_t size) {
  if (stretch.empty()) return;
  const bool is_numbered = contains(stretch, this_round) || contains(stretch, last_round);
  const std::size_t end = text.size() + size;
  for (std::size_t round = 1; text.size() < end; ++round) {
    if (is_numbered) {
      text += replace_all(replace_all(stretch, this_round, std::to_string(round)), last_round,
                          std::to_string(round - 1));
    } else {
      text += stretch;
    }
  }
}

}  // namespace

std::string with_repetitions(std::string_view text) {
  std::vector<std::pair<std::string_view, std::string_view>> parts;  // once, and then repeated
  while (true) {
    const std::size_t from = text.find(repeat_from);
    const std::size_t to = text.find(repeat_to, from);
    if (to == std::string_view::npos) break;
    parts.emplace_back(text.substr(0, from), text.substr(0, to).substr(from + repeat_from.size()));
    text.remove_prefix(to + repeat_to.size());
  }
  constexpr std::size_t total_size = 2U << 20U;
  std::string repeated;
  for (const auto& [once, stretch] : parts) {
    append_rounds(repeated.append(once), stretch, total_size / parts.size());
  }
  return repeated.append(text);
}

}  // namespace octavo::fuzz
