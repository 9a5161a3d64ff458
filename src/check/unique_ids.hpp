#pragma once

#include <string_view>
#include <unordered_map>

#include "check/findings.hpp"
#include "xml/tree.hpp"

namespace octavo::checker {

using ElementsById = std::unordered_map<std::string_view, const xml::Element*>;

/// Reports every element that shares the value of `attribute` with another, and gives the first
/// element for each value.
ElementsById check_unique_ids(const xml::Document& document, std::string_view attribute,
                              const Findings& findings);

}  // namespace octavo::checker
