#pragma once

#include <span>
#include <string_view>

#include "xml/known_dtds.hpp"

// EPUBCheck reads no DTD in EPUB 3. In EPUB 2 it has copies of its own, and knows them by their
// system identifiers.
namespace octavo::checker::oddities {

/// The attributes that it supplies and that bear on the verdict.
std::span<const xml::DefaultAttribute> epub2_default_attributes(std::string_view system_id);

/// Whether its copy declares &nbsp; and its kin. Those of XHTML 1.0 and OEBPS 1.2 do not.
bool epub2_dtd_has_entities(std::string_view system_id);

/// XHTML 1.0 Transitional gives each br the attribute clear, which EPUB 2 does not allow.
bool epub2_dtd_clears_breaks(std::string_view system_id);

}  // namespace octavo::checker::oddities
