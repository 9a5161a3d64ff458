#pragma once

#include <string>
#include <string_view>

#include "repair/markup/tree.hpp"
#include "xml/events.hpp"

// How a browser shows an element before any style sheet of the book has its say (HTML §15).
namespace octavo::repair::markup {

/// Declarations, of which the first is for `display`. An unknown element is inline.
std::string_view default_look(const xml::Name& name);

/// Whether it starts a line of its own.
bool is_block(const xml::Name& name);
/// Whether it shows nothing of what is inside it.
bool is_never_shown(const xml::Name& name);

/// Whether that attribute of that XHTML element does something that CSS can say too.
bool sets_look(std::string_view element, std::string_view attribute);
/// What its own attributes do to an element, as declarations.
std::string hints_of(const xml::Tag& tag);
/// What those of a table do to its cells, or those of the body to its links: see edit::Look.
std::string hints_for(std::string_view descendants, const xml::Tag& tag);

}  // namespace octavo::repair::markup
