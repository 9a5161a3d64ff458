#include "syntax/language_range.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "base/strings.hpp"

namespace octavo {
namespace {

using Subtags = std::span<const std::string_view>;

bool passes_extended_filter(Subtags range, Subtags tag) {
  if (range.front() != "*" && range.front() != tag.front()) return false;
  auto next = tag.begin() + 1;
  for (const std::string_view wanted : range.subspan(1)) {
    if (wanted == "*") continue;
    // Subtags may be passed over, but not the singleton that starts an extension.
    next = std::find_if(next, tag.end(), [&](std::string_view subtag) {
      return subtag == wanted || subtag.size() == 1;
    });
    if (next == tag.end() || *next++ != wanted) return false;
  }
  return true;
}

bool is_found_by_lookup(Subtags range, Subtags tag) {
  return tag.size() <= range.size() && std::ranges::equal(tag, range.first(tag.size()));
}

}  // namespace

bool language_matches(std::string_view range, std::string_view tag) {
  if (range.empty() || tag.empty()) return false;
  const std::string lower_range = to_lower(range);
  const std::string lower_tag = to_lower(tag);
  const std::vector<std::string_view> wanted = split(lower_range, '-');
  const std::vector<std::string_view> offered = split(lower_tag, '-');
  return passes_extended_filter(wanted, offered) || is_found_by_lookup(wanted, offered);
}

}  // namespace octavo
