#pragma once

#include <string_view>

#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

// The elements that take the place of those that cannot stay.
namespace octavo::repair::markup {

/// Renames an element, and takes the attributes that it cannot have then. One of XHTML gets a class
/// that tells what it was, and keep_looks does the rest.
void retire(Revision& revision, Node& node, grammar::TableName stand_in);

/// "div" for what is a block or holds one, else "span".
std::string_view plain_element_for(const Node& node);

/// Makes words of what an element shows through its attributes, such as the alt of an image.
void spell_out(Revision& revision, Node& node);

/// Makes an object of an element that plays or embeds a file. False if it is no such element.
bool embed_as_object(Revision& revision, Node& node);

/// OPS 2.0.1 §2.6.3.1: a switch with the formula as it is, and its text for reading systems that
/// have no MathML. It is to take the formula's place.
Node& switch_for(Revision& revision, Node& math);
/// A browser knows no switch, and shows both unless the page has this rule.
void add_rule_for_switches(Revision& revision);

}  // namespace octavo::repair::markup
