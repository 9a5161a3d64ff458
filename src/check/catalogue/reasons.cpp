#include "check/catalogue/reasons.hpp"

#include <fmt/core.h>

namespace octavo::checker::reason {

std::string unreadable_in_encoding(std::string_view declared) {
  return fmt::format(R"(it cannot be read in the declared encoding "{}")", declared);
}

std::string utf16_declared_as(std::string_view declared) {
  return fmt::format(R"(it is stored as UTF-16, but declares "{}")", declared);
}

std::string no_such_xml_version(std::string_view version) {
  return fmt::format(R"(there is no XML version "{}")", version);
}

std::string unreadable_dtd() { return "its DTD cannot be read"; }

std::string no_elements_in(std::string_view path) {
  return fmt::format("{} has no elements or text", path);
}

std::string cfi_starts_at(std::string_view path) {
  return fmt::format("it has to start at the package document, not at {}", path);
}

}  // namespace octavo::checker::reason
