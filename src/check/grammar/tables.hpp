#pragma once

#include <span>
#include <string_view>

#include "xml/name.hpp"

// The notation in which grammars are declared. A row is only read when a document needs it.
//
// Names    `title` is in the module's namespace (an attribute: in none). `dc:title` and `xml:lang`
//          take their prefix from xml::Ns, whatever prefix the document uses.
//          Wildcards: `*`, `dc:*`, `data-*`, and `*!opf!none` for any namespace but those.
//
// Content  `a, b` in order      `a | b` one of      `a & b` interleaved      `( )` `?` `*` `+`
//          `#text` any text, or none                `%name` a group          `` nothing
//          As the whole content: `=VALUE` text that is such a value; `#any` anything, unexamined
//
// Attributes, separated by spaces. A later one replaces an earlier one of the same name.
//          `id` any value       `id=VALUE`          `+id` required           `-id` taken out again
//          `%name` a group
//
// Values   `ltr|rtl` keywords, with whitespace around them ignored           `'a b'` exactly that
//          `<ncname>` a datatype                    `%name` a group          `<integer>|auto`
//          `(a|<uri>)+` and `(...)*` a list of words                         `''` the empty string
//          `~` before it all: capital letters count as small ones
namespace octavo::checker::grammar {

/// One definition of an element. An element may have several, told apart by a suffix that content
/// models repeat: `meta.legacy`. Where more than one is allowed, the attributes of the tag decide.
struct Element {
  std::string_view names;  ///< Several, separated by spaces, share the row.
  std::string_view attributes;
  std::string_view content;
  std::string_view wildcard;  ///< If given, the elements that it matches; `names` is then a label.
};

/// A named piece of a content model, of a list of attributes, or of a value.
struct Group {
  std::string_view name;
  std::string_view text;
};

/// See datatypes.hpp for those that every grammar has.
struct Datatype {
  std::string_view name;
  std::string_view description;  ///< Completes "expected ...".
  bool (*accepts)(std::string_view value);
};

/// A vocabulary. Its groups and datatypes are visible to the other modules of a grammar.
struct Module {
  xml::Ns ns = xml::Ns::none;
  std::span<const Element> elements;
  std::span<const Group> groups;
  std::span<const Datatype> datatypes;
  std::string_view anywhere;  ///< A content model that is interleaved with that of every element.
};

}  // namespace octavo::checker::grammar
