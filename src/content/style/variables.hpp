#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "content/style/matcher.hpp"

namespace octavo::content {

/// The custom properties that one element declares, above those that it inherits (CSS Custom
/// Properties Level 1). The text that it is given has to outlive it.
class Variables {
 public:
  explicit Variables(Variables* inherited) : inherited_(inherited) {}

  void declare(std::string_view name, std::string_view value);

  /// `text` with each var() replaced. No value if one has neither a value nor a fallback, refers
  /// to itself, or grows too long. The work is charged to `budget`.
  std::optional<std::string> substitute(std::string_view text, Matcher& budget,
                                        std::size_t depth = 0);

 private:
  struct Variable {
    std::string_view written;
    bool visited = false;
    std::optional<std::string> value;  ///< None while it is being worked out, which ends a circle.
  };

  std::optional<std::string> value_of(std::string_view name, Matcher& budget, std::size_t depth);

  Variables* inherited_;
  std::unordered_map<std::string_view, Variable> own_;
};

}  // namespace octavo::content
