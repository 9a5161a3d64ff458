#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Text helpers for ASCII. None depends on the locale.
namespace octavo {

/// ASCII whitespace, as XML, HTML and CSS know it.
constexpr bool is_space(char c) {
  return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
}
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_alpha(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_alnum(char c) { return is_alpha(c) || is_digit(c); }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }

/// The value of a hexadecimal digit, or -1.
constexpr int hex_value(char c) {
  if (is_digit(c)) return c - '0';
  const char lower = to_lower(c);
  return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

constexpr bool is_blank(std::string_view text) {
  constexpr std::string_view indentation = "        ";  // most of some documents
  while (!text.empty() && is_space(text.front())) {
    text.remove_prefix(text.starts_with(indentation) ? indentation.size() : 1);
  }
  return text.empty();
}

/// `a == b`, but quicker for short words, which mostly differ at once: == would call memcmp.
constexpr bool same_word(std::string_view a, std::string_view b) {
  return a.size() == b.size() && (a.empty() || (a.front() == b.front() && a == b));
}

constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

constexpr bool is_one_of(std::string_view text, std::span<const std::string_view> choices) {
  for (const std::string_view choice : choices) {
    if (same_word(text, choice)) return true;
  }
  return false;
}

constexpr bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices) {
  return is_one_of(text, std::span(choices.begin(), choices.size()));
}

std::string to_lower(std::string_view text);
bool equals_ignoring_case(std::string_view a, std::string_view b);
bool starts_with_ignoring_case(std::string_view text, std::string_view prefix);

/// Trims, and turns each run of whitespace into one space.
std::string collapse_spaces(std::string_view text);

/// The whitespace-separated words of `text`.
std::vector<std::string_view> words(std::string_view text);
bool has_word(std::string_view text, std::string_view word);

/// The parts between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

template <typename Range>
std::string join(const Range& parts, std::string_view separator) {
  std::string joined;
  std::string_view before;
  for (const auto& part : parts) {
    joined.append(before).append(part);
    before = separator;
  }
  return joined;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

}  // namespace octavo
