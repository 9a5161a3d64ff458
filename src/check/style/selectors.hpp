#pragma once

#include <cstddef>
#include <optional>

#include "syntax/css_parser.hpp"

namespace octavo::checker {

/// The index of the first token that breaks the grammar of a selector list (Selectors 4 §18), which
/// is the number of tokens if the list ends too soon. The selectors of a nested rule may start with
/// a combinator. Names of pseudo-classes are not judged, nor any arguments but those of :not().
std::optional<std::size_t> find_selector_fault(css::Tokens tokens, bool nested);

}  // namespace octavo::checker
