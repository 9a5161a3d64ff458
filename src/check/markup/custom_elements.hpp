#pragma once

#include "base/strings.hpp"
#include "xml/name.hpp"

namespace octavo::checker::markup {

/// HTML §4.13: its attributes mean what its author says, so the rules for those of HTML stand
/// aside.
constexpr bool is_custom_element(const xml::Name& name) {
  return name.ns == xml::Ns::xhtml && contains(name.local, "-");
}

}  // namespace octavo::checker::markup
