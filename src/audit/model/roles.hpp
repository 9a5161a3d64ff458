#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "xml/events.hpp"

// WAI-ARIA 1.2, with its modules for publishing and graphics. The checker has tables of its own,
// which say what EPUBCheck accepts; these say what the roles mean.
namespace octavo::auditor {

struct Role {
  enum Trait : std::uint8_t {
    landmark = 1,
    widget = 2,
    named_by_content = 4,
    flattens = 8,  ///< Its children are presentational.
    unnameable = 16,
    deprecated = 32,
  };

  std::string_view name;
  unsigned traits = 0;
  /// Lists of words. States are without "aria-", and those that any element may have are left out.
  std::string_view states;
  std::string_view required_states;
  std::string_view parents;
  std::string_view children;
  std::string_view refines;  ///< The role of the only elements that may have this one.

  [[nodiscard]] bool has(Trait trait) const { return (traits & trait) != 0; }
  [[nodiscard]] bool is_presentation() const { return name == "none" || name == "presentation"; }
};

/// Null for an abstract role, and for one that does not exist.
const Role* find_role(std::string_view name);

/// What has no role of its own.
const Role& generic_role();

/// The first word of the role attribute that is a role, or null.
const Role* stated_role(const xml::Tag& tag);

/// HTML-AAM §3, as far as the element alone decides it.
const Role& native_role(const xml::Tag& tag);

/// The type of an input element, in lower case.
std::string input_type(const xml::Tag& tag);

/// The role that says the same as a term of epub:type, or null.
const Role* role_for_type(std::string_view term);

/// ARIA in HTML §4: whether the element may be given the role.
bool suits(const xml::Tag& tag, const Role& role);
/// Whether EPUBCheck would agree, too.
bool may_be_given(const xml::Tag& tag, const Role& role);

struct State {
  enum class Type : std::uint8_t { text, token, tokens, integer, number, ids };

  std::string_view name;  ///< Without "aria-".
  Type type = Type::text;
  bool is_global = false;
  std::string_view tokens;
};

/// By the name of an attribute, or null.
const State* find_state(std::string_view attribute);

}  // namespace octavo::auditor
