#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/grammar/library.hpp"
#include "check/grammar/scanner.hpp"

namespace octavo::checker::grammar {

/// What an attribute, or the text of an element, may say.
class ValueType {
 public:
  /// Any value.
  ValueType() = default;
  ValueType(Scanner& scanner, const Library& library) : ignores_case_(scanner.take('~')) {
    read(scanner, library);
  }

  [[nodiscard]] bool is_any() const { return choices_.empty(); }
  [[nodiscard]] bool is_keywords() const;
  [[nodiscard]] bool accepts(std::string_view value) const;
  /// Accepts what `other` does, too.
  void widen(const ValueType& other);
  /// Completes "expected ...".
  [[nodiscard]] std::string description() const;

 private:
  enum class Kind { keyword, literal, datatype, list, nonempty_list };

  struct Choice {
    Kind kind;
    std::string_view text;
    const Datatype* datatype = nullptr;
    std::vector<ValueType> item;  // one, for a list

    [[nodiscard]] bool accepts(std::string_view value) const;
    [[nodiscard]] std::string description() const;
  };

  void read(Scanner& scanner, const Library& library);
  void read_choice(Scanner& scanner, const Library& library);

  bool ignores_case_ = false;
  std::vector<Choice> choices_;
};

}  // namespace octavo::checker::grammar
