#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/details.hpp"
#include "check/grammar/automaton.hpp"

// What a grammar expected where a document departs from it. These are details of faults, and point
// into the grammar, which lives as long as the program. Their words are in the catalogue.
namespace octavo::checker::grammar {

/// The element that holds the fault.
struct Parent {
  const Definition* definition = nullptr;  ///< Null for the document itself.

  /// Empty for the document, and for an element of another vocabulary.
  [[nodiscard]] std::string_view name() const;
};

/// All that may come at a point in the content of an element.
struct Expected {
  Automaton* automaton;
  const State* state;
  xml::Ns context;  ///< The namespace that goes without saying there.

  /// Text first, then the elements in the order of their table.
  [[nodiscard]] std::vector<Symbol> symbols() const;
};

/// What has to come at that point, or one of which has to.
struct Needed {
  Expected at;

  [[nodiscard]] std::vector<Symbol> symbols() const;
  [[nodiscard]] bool includes(std::string_view local_name) const;
};

/// What might stand in the place of an element that the grammar does not know.
struct Alternative {
  Expected expected;
  std::string written;  ///< The element's local name.

  /// An expected element of that name in another namespace, or else one that is spelt much like it.
  [[nodiscard]] std::optional<TableName> meant() const;
};

/// An allowed attribute of the same name in another namespace, or one that is spelt much like it.
struct MeantAttribute {
  std::optional<TableName> name;
};

/// What the document was held to. Every fault that a grammar finds has it, for repairs to ask more.
struct Grounds {
  Automaton* automaton;
  const Definition* definition;  ///< Of the element, for the fault of an attribute; else null.
};

inline std::string words_for(Grounds /*grounds*/) { return {}; }
std::string words_for(Parent parent);
std::string words_for(const Expected& expected);
std::string words_for(const Needed& needed);
std::string words_for(const Alternative& alternative);
std::string words_for(const MeantAttribute& meant);
std::string words_for(const ValueType& type);

}  // namespace octavo::checker::grammar

namespace octavo::key {

inline constexpr checker::Key<checker::grammar::Grounds> grounds{"grounds"};
inline constexpr checker::Key<checker::grammar::Parent> parent{"parent"};
inline constexpr checker::Key<checker::grammar::Expected> expected{"expected"};
inline constexpr checker::Key<checker::grammar::Needed> needed{"needed"};
inline constexpr checker::Key<checker::grammar::Alternative> alternative{"alternative"};
inline constexpr checker::Key<checker::grammar::MeantAttribute> meant_attribute{"meant_attribute"};
inline constexpr checker::Key<checker::grammar::ValueType> value_type{"value_type"};

}  // namespace octavo::key
