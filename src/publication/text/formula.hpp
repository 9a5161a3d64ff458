#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "xml/events.hpp"

namespace octavo::text {

/// Writes MathML on one line, such as "(a+b)/2", "x^2" or "√(x)", from the events of its elements.
class Formula {
 public:
  void start(const xml::Tag& tag);
  void write(std::string_view text);
  void end();

  /// Whether an element has started and not yet ended.
  [[nodiscard]] bool is_open() const { return !open_.empty(); }
  [[nodiscard]] std::string take();

  /// How an element joins its children.
  struct Notation {
    std::string_view name;
    std::string_view opening;
    std::string_view after_first;
    std::string_view after_others;
    std::string_view closing;
    bool brackets_children = false;  ///< Those that are more than one token.
  };

 private:
  struct Open {
    const Notation* notation = nullptr;
    bool is_operator = false;
    bool is_function = false;  ///< The first child of an apply element.
    bool bracketed = false;
    std::string closing;
    std::size_t children = 0;
    std::size_t begin = 0;         ///< In `text_`.
    std::size_t parts_before = 0;  ///< `parts_` when it started.
  };

  void join_to_parent(Open& child);
  void put(std::string_view sign);

  std::string text_;
  std::vector<Open> open_;
  std::size_t parts_ = 0;       ///< Tokens and notations so far.
  bool after_operand_ = false;  ///< Another operand needs a space first.
  bool in_token_ = false;
};

}  // namespace octavo::text
