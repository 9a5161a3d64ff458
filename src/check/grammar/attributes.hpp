#pragma once

#include <deque>
#include <span>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "check/grammar/library.hpp"
#include "check/grammar/names.hpp"
#include "check/grammar/value_type.hpp"

namespace octavo::checker::grammar {

struct AttributeRule {
  enum class Use { optional, required, removed };

  TableName name;
  Use use = Use::optional;
  ValueType type;
};

/// The attributes of one definition of an element.
class AttributeSet {
 public:
  explicit AttributeSet(std::span<const AttributeRule* const> rules);

  /// Null if the attribute is not allowed.
  [[nodiscard]] const AttributeRule* find(const xml::Name& name) const;
  [[nodiscard]] std::span<const AttributeRule* const> named() const { return named_; }
  [[nodiscard]] std::span<const AttributeRule* const> required() const { return required_; }

 private:
  NameTable<const AttributeRule*> by_name_;
  std::vector<const AttributeRule*> named_;
  std::vector<const AttributeRule*> required_;
  std::vector<std::pair<Wildcard, const AttributeRule*>> wildcards_;
};

/// Reads lists of attributes, each only once, and owns the results.
class AttributeReader {
 public:
  explicit AttributeReader(const Library& library) : library_(library) {}

  const AttributeSet& set_of(std::string_view text);

 private:
  using Rules = std::vector<const AttributeRule*>;

  const Rules& rules_of(std::string_view text);
  const AttributeRule& read_rule(Scanner& scanner);

  const Library& library_;
  std::deque<AttributeRule> rules_;
  std::unordered_map<std::string_view, Rules> lists_;
  std::unordered_map<std::string_view, AttributeSet> sets_;
};

}  // namespace octavo::checker::grammar
