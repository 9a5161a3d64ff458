#pragma once

#include <optional>
#include <string_view>

#include "check/grammar/automaton.hpp"
#include "repair/repair.hpp"
#include "xml/name.hpp"

// What several repairs ask of a grammar, or of a fault that a grammar found.
namespace octavo::repair::markup {

namespace grammar = checker::grammar;

/// By any of the element's definitions. One that the grammar does not name may have any.
bool allows_attribute(grammar::Automaton& automaton, const xml::Name& element,
                      std::string_view attribute);

/// Whether the grammar is that of XHTML or SVG content documents.
bool is_for_pages(const grammar::Automaton& automaton);
bool is_in_page(const Fault& fault);
/// Whether the fault is in a page that may have the attributes of HTML 5.
bool is_in_html5(const Fault& fault);

// For the faults of attributes:
/// The element as its grammar names it. Empty if no grammar found the fault.
grammar::TableName element_of(const Fault& fault);
/// Its local name, if it is of XHTML.
std::string_view html_element_of(const Fault& fault);
bool is_required(const Fault& fault);
/// Whether it holds an id or a URL, which have repairs of their own.
bool is_reference(std::string_view attribute);

/// A value for a required attribute that changes nothing for a reader, if there is one.
std::optional<std::string_view> neutral_value(grammar::TableName element,
                                              std::string_view attribute);

}  // namespace octavo::repair::markup
