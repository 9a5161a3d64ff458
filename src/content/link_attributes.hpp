#pragma once

#include "xml/name.hpp"

namespace octavo::content {

/// Whether links_of finds anything in an attribute of this name, on whatever element.
bool may_hold_link(const xml::Name& attribute);

}  // namespace octavo::content
