#pragma once

#include <string_view>

#include "check/context.hpp"
#include "check/prefixes.hpp"

namespace octavo::checker {

/// Judges the value of an epub:type attribute in a content document (EPUB 3.3 §C.2).
void check_semantics(const ResourceContext& resource, const Prefixes& prefixes,
                     std::string_view value, Span span);

}  // namespace octavo::checker
