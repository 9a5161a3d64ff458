#include "check/details.hpp"

#include <algorithm>
#include <stdexcept>

namespace octavo::checker {

std::string Details::fill(std::string_view pattern) const {
  constexpr std::string_view gap = "{}";
  std::string text;
  for (const Entry& entry : entries_) {
    const std::size_t at = pattern.find(gap);
    if (at == std::string_view::npos) break;
    text.append(pattern.substr(0, at)).append(entry.words(entry.value));
    pattern.remove_prefix(at + gap.size());
  }
  return text.append(pattern);
}

const std::any* Details::value_of(const void* key) const {
  const auto entry = std::ranges::find(entries_, key, &Entry::key);
  return entry != entries_.end() ? &entry->value : nullptr;
}

void Details::fail_for_lack_of(std::string_view name) {
  throw std::logic_error("the fault has no detail named " + std::string(name));
}

}  // namespace octavo::checker
