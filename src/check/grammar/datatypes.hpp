#pragma once

#include <span>
#include <string_view>

#include "check/grammar/tables.hpp"

namespace octavo::checker::grammar {

/// The datatypes of XML Schema that every grammar has. All ignore surrounding whitespace.
/// <nonblank> <ncname> <name> <nmtoken> <language> <uri> <integer> <unsigned> <positive> <decimal>
/// <float>
std::span<const Datatype> common_datatypes();

bool is_xsd_decimal(std::string_view value);
bool is_xsd_float(std::string_view value);
bool is_xsd_language(std::string_view value);
/// A URI reference (RFC 2396), once the characters that URIs lack are escaped.
bool is_xsd_uri(std::string_view value);

}  // namespace octavo::checker::grammar
