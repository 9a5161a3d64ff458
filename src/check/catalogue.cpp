#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.hpp"
#include "octavo/check.hpp"
#include "rule_index.hpp"

namespace octavo {
namespace {

bool same_name(std::string_view a, std::string_view b) {
  const auto plain = [](char c) { return c == '_' ? '-' : to_lower(c); };
  return std::ranges::equal(a, b, {}, plain, plain);
}

}  // namespace

std::string_view to_string(Severity severity) {
  static constexpr std::array<std::string_view, 5> names{"usage", "info", "warning", "error",
                                                         "fatal"};
  return names.at(static_cast<std::size_t>(severity));
}

std::span<const Rule* const> rules() {
  static const std::vector<const Rule*> sorted = [] {
    std::vector<const Rule*> all(std::begin(rule::rule_index), std::end(rule::rule_index));
    std::ranges::sort(all, {}, [](const Rule* rule) {
      return std::pair(replace_all(rule->id, "_", "-"), rule->name);
    });
    return all;
  }();
  return sorted;
}

std::vector<const Rule*> find_rules(std::string_view id_or_rule) {
  std::vector<const Rule*> found;
  for (const Rule* rule : rules()) {
    if (same_name(rule->id, id_or_rule) || same_name(rule->name, id_or_rule)) found.push_back(rule);
  }
  return found;
}

}  // namespace octavo
