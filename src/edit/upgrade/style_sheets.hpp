#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "octavo/limits.hpp"
#include "xml/tree.hpp"

namespace octavo::edit {

/// A style sheet in which each selector that names a retired element has a twin with its class.
std::string with_retired_selectors(std::string_view css, const StringSet& retired,
                                   const Limits& limits);

/// EPUB 3.3 §6.3.1.2 forbids the properties direction and unicode-bidi, for the dir attribute.
class Directions {
 public:
  /// Takes the two out of a style sheet, and remembers the directions that it gave.
  std::string take_from_sheet(std::string_view css, const Limits& limits);
  /// The same for a style attribute, whose direction then is that of the selector "".
  std::string take_from_declarations(std::string_view css, const Limits& limits);
  /// Adds those of a style sheet that comes later.
  void add(const Directions& later);

  /// "ltr", "rtl" or empty. Only selectors such as p, .a, p.a and #b are understood.
  [[nodiscard]] std::string_view of(const xml::Element& element) const;
  /// The other selectors that made text run from right to left.
  [[nodiscard]] const std::vector<std::string>& lost() const { return lost_; }

 private:
  class Taker;

  StringMap<std::string> by_selector_;
  std::vector<std::string> lost_;
};

}  // namespace octavo::edit
