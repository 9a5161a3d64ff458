#pragma once

#include <string>
#include <vector>

#include "octavo/limits.hpp"
#include "publication/recovery/markup_tokens.hpp"

namespace octavo::recovery {

/// Joins the tokens into one element: closes what is open, leaves out stray end tags, and declares
/// the prefixes that are not. Throws Error past Limits::nesting.
std::string mend_nesting(std::vector<MarkupToken> tokens, bool html, const Limits& limits,
                         const Notes& notes);

}  // namespace octavo::recovery
