#pragma once

#include <optional>
#include <string>
#include <string_view>

// The named characters that the DTDs of XHTML 1 declare, such as &nbsp;.
namespace octavo::xml {

/// No value for any other name, XML's own five included.
std::optional<char32_t> html_entity(std::string_view name);

/// Whether a doctype with these identifiers names a DTD that declares them.
bool brings_html_entities(std::string_view public_id, std::string_view system_id);

/// A DTD with only those that `text` refers to: parsing all for each chapter would be slow.
std::string html_entity_declarations(std::string_view text);

/// Says that `name` is not declared and, for one of these, what to write instead.
std::string undeclared_entity_reason(std::string_view name);

}  // namespace octavo::xml
