#include "base/spelling.hpp"

#include <algorithm>
#include <cstddef>

#include "base/strings.hpp"

namespace octavo {
namespace {

bool within_slips(std::string_view a, std::string_view b, std::size_t slips) {
  if (std::max(a.size(), b.size()) - std::min(a.size(), b.size()) > slips) return false;
  while (!a.empty() && !b.empty() && to_lower(a.front()) == to_lower(b.front())) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  if (a.empty() || b.empty()) return true;
  if (slips == 0) return false;
  const bool swapped = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return (swapped && within_slips(a.substr(2), b.substr(2), slips - 1)) ||
         within_slips(a.substr(1), b.substr(1), slips - 1) ||
         within_slips(a.substr(1), b, slips - 1) || within_slips(a, b.substr(1), slips - 1);
}

}  // namespace

std::optional<std::string_view> probably_meant(std::string_view word,
                                               std::span<const std::string_view> choices) {
  // In a short word, one slip already makes another word.
  const std::size_t most = std::min<std::size_t>(word.size() / 4, 2);
  for (std::size_t slips = 0; slips <= most; ++slips) {
    for (const std::string_view choice : choices) {
      if (within_slips(word, choice, slips)) return choice;
    }
  }
  return std::nullopt;
}

}  // namespace octavo
