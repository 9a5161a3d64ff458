#pragma once

#include <string>
#include <string_view>

#include "check/facts.hpp"

namespace octavo::checker {

/// Whether resources of this type are parsed as text in a book of this version.
bool has_document_rules(std::string_view type, EpubVersion version);

/// Decodes such a resource, and hands it to the rules for its type.
void check_document(const ResourceContext& resource, std::string bytes, Facts& facts);

}  // namespace octavo::checker
