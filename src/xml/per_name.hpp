#pragma once

#include <array>

#include "xml/name.hpp"

namespace octavo::xml {

/// Remembers one answer for each name of an element in one document, or for each of an attribute.
template <typename Answer>
class PerName {
 public:
  /// `ask` may go by the namespace and the local name only.
  template <typename Ask>
  Answer get(const Name& name, const Ask& ask) {
    if (!is_known_[name.index]) {
      answers_[name.index] = ask(name);
      is_known_[name.index] = name.index != 0;
    }
    return answers_[name.index];
  }

 private:
  std::array<bool, 256> is_known_{};
  std::array<Answer, 256> answers_;
};

}  // namespace octavo::xml
