#pragma once

#include <cstdint>
#include <string_view>

#include "check/findings.hpp"
#include "xml/events.hpp"

namespace octavo::checker::markup {

bool is_aria_role(std::string_view name);

/// Whether EPUB 3.3 lets an HTML element have a role, if that is one at all.
bool may_have_role(const xml::Tag& tag, std::string_view role);

/// The parents that bear on the roles of an element.
enum class AriaContext : std::uint8_t { other, in_head, in_menu };

/// Whether an HTML element may have its role, and the role its states (ARIA in HTML §4). The values
/// of states are a matter for the grammar.
void check_aria(const xml::Tag& tag, AriaContext context, Spec spec, const Findings& findings);

}  // namespace octavo::checker::markup
