#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/string_map.hpp"
#include "octavo/limits.hpp"

namespace octavo::xml {

/// Bounds what the declarations in a doctype can cost, where Expat does not. Its functions throw
/// Error past Limits::entity_growth or Limits::nesting.
class DtdGuard {
 public:
  DtdGuard(std::size_t document_size, const Limits& limits);

  /// How many more bytes the document may grow by.
  [[nodiscard]] std::uint64_t room() const { return room_; }

  /// `sigil` is what a reference to it starts with. Before 2.7, Expat expands entities by
  /// recursion, so a long chain of them overflows the stack.
  void declare_entity(char sigil, std::string_view name, std::string_view replacement);
  void count_element_from_entity();

  /// Defaults repeat at every element of a name, so they multiply text as entities do.
  void declare_attribute(std::string_view element, std::size_t size);
  void count_defaults_of(std::string_view element);

 private:
  void grow(std::uint64_t size);

  const Limits& limits_;
  std::uint64_t room_;
  StringMap<std::uint64_t> default_sizes_;
  StringMap<std::uint64_t> depths_;  // by sigil and name; 0 until the entity is declared
  std::uint64_t deepest_ = 0;
  std::uint64_t late_depths_ = 0;
};

}  // namespace octavo::xml
