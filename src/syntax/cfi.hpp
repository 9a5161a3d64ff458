#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/limits.hpp"
#include "octavo/place.hpp"

// The syntax and the order of EPUB Canonical Fragment Identifiers 1.1. Where one leads in a book
// is for content/locator.hpp to say.
namespace octavo::cfi {

/// What stands in square brackets. `first` and `second` are unescaped.
struct Assertion {
  std::string first;       ///< After a step, an id. After an offset, the text before the point.
  std::string second;      ///< The text after the point.
  std::string parameters;  ///< As written, such as ";s=b": those that we cannot parse are legal.

  [[nodiscard]] bool has_text() const { return !first.empty() || !second.empty(); }
  friend bool operator==(const Assertion&, const Assertion&) = default;
};

struct Step {
  bool indirect = false;    ///< After a '!': the first step in another document.
  std::uint32_t index = 0;  ///< Even for an element, odd for the text around elements.
  Assertion assertion;

  friend bool operator==(const Step&, const Step&) = default;
};

/// A character, or else a time, a point or both.
struct Offset {
  bool indirect = false;  ///< After a '!': in the resource that the last step refers to.
  std::optional<std::uint32_t> character;
  std::optional<double> seconds;
  std::optional<Point> point;
  Assertion assertion;
};

struct Path {
  std::vector<Step> steps;
  std::optional<Offset> offset;
};

/// A point, or a range. Both ends are whole paths, which have at least their first step in common.
struct Expression {
  Path start;
  std::optional<Path> end;
};

/// Whether `text` is meant as a CFI, well-formed or not.
constexpr bool is_cfi(std::string_view text) { return text.starts_with("epubcfi("); }

/// Parses "epubcfi(...)" without percent-encoding. Throws Error, naming the fault and its place.
Expression parse(std::string_view text, const Limits& limits);

/// A range comes out with the longest parent path that its ends share.
std::string to_string(const Expression& expression);

/// The sorting rules, by which assertions do not count.
std::weak_ordering compare(const Path& a, const Path& b);
std::weak_ordering compare(const Expression& a, const Expression& b);

/// What the "s" parameter at the end of `path` says.
std::optional<Side> side_bias(const Path& path);

}  // namespace octavo::cfi
