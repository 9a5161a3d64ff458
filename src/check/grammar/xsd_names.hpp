#pragma once

#include <string_view>

// The names of XML Schema 1.0, by which EPUBCheck judges ids. They have the characters of the
// fourth edition of XML 1.0 (its appendix B), and the fifth, as xml::is_ncname, allows far more.
namespace octavo::checker::grammar {

bool is_xsd_ncname(std::string_view text);
bool is_xsd_nmtoken(std::string_view text);

}  // namespace octavo::checker::grammar
