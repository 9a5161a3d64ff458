#pragma once

#include <algorithm>
#include <string>

// Capital letters, for ASCII alone.
namespace octavo::report {

constexpr char to_upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c; }

inline std::string in_capitals(std::string text) {
  std::ranges::transform(text, text.begin(), to_upper);
  return text;
}

inline std::string capitalised(std::string text) {
  if (!text.empty()) text[0] = to_upper(text[0]);
  return text;
}

}  // namespace octavo::report
