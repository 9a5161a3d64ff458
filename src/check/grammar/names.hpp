#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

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
    slot.name = name;
    return slot.value;
  }

  /// Value{} for a name that is not there.
  [[nodiscard]] const Value& find(TableName name) const { return slots_[position(name)].value; }

 private:
  struct Slot {
    TableName name;
    Value value{};
  };

  [[nodiscard]] std::size_t position(TableName name) const {
    auto hash = static_cast<std::size_t>(name.ns);
    for (const char c : name.local) hash = hash * 131 + static_cast<unsigned char>(c);
    for (hash ^= hash >> 15;; ++hash) {
      const std::size_t at = hash & (slots_.size() - 1);
      if (slots_[at].name.local.empty() || slots_[at].name == name) return at;
    }
  }

  std::vector<Slot> slots_;
};

}  // namespace octavo::checker::grammar
