#pragma once

#include <string_view>
#include <vector>

#include "check/package/rules.hpp"

namespace octavo::checker {

/// The attributes of a package document that hold properties. Each has vocabularies of its own.
enum class PropertyAttribute { meta, link_rel, link, item, itemref };

/// The distinct terms of `value`. A word that is not defined there is reported and left out.
std::vector<Term> read_terms(const PackageDocument& document, PropertyAttribute attribute,
                             std::string_view value, Span span);

}  // namespace octavo::checker
