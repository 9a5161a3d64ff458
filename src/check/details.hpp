#pragma once

#include <any>
#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "octavo/rule.hpp"

namespace octavo::checker {

/// Names one detail of a fault, and gives its type. A key is known by its address.
template <typename T>
struct Key {
  using Value = T;
  std::string_view name;
};

// How a detail reads in a message. Any other type has such a function in its own namespace.
inline std::string words_for(const std::string& text) { return text; }
template <typename Number>
  requires std::is_integral_v<Number>
std::string words_for(Number number) {
  return std::to_string(number);
}

/// What a fault says beyond its rule and its place, as data: `details[key::attribute]`.
class Details {
 public:
  template <typename T>
  void add(const Key<T>& key, T value) {
    if constexpr (std::is_same_v<T, std::string>) text_size_ += value.size();
    entries_.push_back({&key, std::move(value),
                        [](const std::any& held) { return words_for(*std::any_cast<T>(&held)); }});
  }

  /// Null if the rule has no such detail.
  template <typename T>
  [[nodiscard]] const T* find(const Key<T>& key) const {
    return std::any_cast<T>(value_of(&key));
  }

  /// Throws std::logic_error if the rule has no such detail.
  template <typename T>
  const T& operator[](const Key<T>& key) const {
    const T* value = find(key);
    if (value == nullptr) fail_for_lack_of(key.name);
    return *value;
  }

  /// `pattern`, with the words of the details in place of each {}, in order.
  [[nodiscard]] std::string fill(std::string_view pattern) const;
  /// The bytes of text that are held. Text from a book can be of any length.
  [[nodiscard]] std::size_t text_size() const { return text_size_; }

 private:
  struct Entry {
    const void* key;
    std::any value;
    std::string (*words)(const std::any&);
  };

  [[nodiscard]] const std::any* value_of(const void* key) const;
  [[noreturn]] static void fail_for_lack_of(std::string_view name);

  std::vector<Entry> entries_;
  std::size_t text_size_ = 0;
};

/// How many details a message speaks of.
constexpr std::size_t gaps_in(std::string_view message) {
  std::size_t gaps = 0;
  for (const char c : message) gaps += c == '{' ? 1 : 0;
  return gaps;
}

/// A rule whose faults have these details. The first of them stand for the {} in its message, and
/// any others are for repairs.
template <const auto&... Keys>
struct RuleWith : Rule {
  static constexpr std::size_t detail_count = sizeof...(Keys);

  constexpr RuleWith(std::string_view name, std::string_view id, Severity severity,
                     std::string_view section, std::string_view message, std::string_view advice,
                     bool breaks_must = false)
      : Rule{name, id, severity, section, message, advice, breaks_must} {}
  constexpr explicit RuleWith(const Rule& rule) : Rule(rule) {}

  template <typename... Values>
  static Details details_from(const Values&... values) {
    static_assert(sizeof...(Values) == detail_count, "the rule has another number of details");
    Details details;
    (details.add(Keys, static_cast<typename std::remove_cvref_t<decltype(Keys)>::Value>(values)),
     ...);
    return details;
  }
};

/// Whether the rule has a detail for each {} in its message. The index of rules asserts it.
template <typename Entry>
constexpr bool has_its_details(const Entry& rule) {
  if constexpr (std::is_same_v<Entry, Rule>) {
    return gaps_in(rule.message) == 0;
  } else {
    return gaps_in(rule.message) <= Entry::detail_count;
  }
}

}  // namespace octavo::checker

namespace octavo::rule {
using checker::RuleWith;
}  // namespace octavo::rule
