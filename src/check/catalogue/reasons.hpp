#pragma once

#include <string>
#include <string_view>

// Where a rule quotes the reason that a parser gave, these are the checker's own.
namespace octavo::checker::reason {

std::string unreadable_in_encoding(std::string_view declared);
std::string utf16_declared_as(std::string_view declared);
std::string no_such_xml_version(std::string_view version);
std::string unreadable_dtd();
std::string no_elements_in(std::string_view path);
std::string cfi_starts_at(std::string_view path);

}  // namespace octavo::checker::reason
