#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/short_text.hpp"
#include "xml/name.hpp"

namespace octavo::checker::grammar {

/// A name as a table gives it.
struct TableName {
  xml::Ns ns = xml::Ns::none;
  std::string_view local;

  static TableName parse(std::string_view text, xml::Ns unprefixed);
  /// For messages: with its usual prefix, unless it is in `unprefixed`.
  [[nodiscard]] std::string spelled(xml::Ns unprefixed) const;

  friend bool operator==(const TableName&, const TableName&) = default;
};

/// A set of names: see tables.hpp.
class Wildcard {
 public:
  Wildcard(std::string_view text, xml::Ns unprefixed);

  [[nodiscard]] bool matches(const xml::Name& name) const;

 private:
  std::uint64_t namespaces_ = ~std::uint64_t{0};  // a bit for each xml::Ns
  std::string_view start_;
  std::string_view middle_;
};

/// A hash table with open addressing, for the one look-up that each tag and attribute costs.
template <typename Value>
class NameTable {
 public:
  /// It holds up to `capacity` names.
  explicit NameTable(std::size_t capacity = 0) : slots_(std::bit_ceil(2 * capacity + 1)) {}

  Value& operator[](TableName name) {
    Slot& slot = slots_[position(name)];
    slot.key = ShortText(name.local);
    slot.name = name;
    return slot.value;
  }

  /// Value{} for a name that is not there.
  [[nodiscard]] const Value& find(TableName name) const { return slots_[position(name)].value; }

 private:
  struct Slot {
    ShortText key;
    TableName name;
    Value value{};
  };

  [[nodiscard]] std::size_t position(TableName name) const {
    const ShortText key(name.local);
    for (std::size_t hash = key.hash() + static_cast<std::size_t>(name.ns);; ++hash) {
      const std::size_t at = hash & (slots_.size() - 1);
      const Slot& slot = slots_[at];
      const bool is_it = slot.key == key && slot.name.ns == name.ns &&
                         (key.is_whole() || slot.name.local == name.local);
      if (is_it || slot.name.local.empty()) return at;
    }
  }

  std::vector<Slot> slots_;
};

}  // namespace octavo::checker::grammar
