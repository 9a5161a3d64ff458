#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "syntax/css_parser.hpp"

// Groups tokens into component values (CSS Syntax Level 3 §5): a token, or a block or function
// with all that is inside it.
namespace octavo::css {

/// Without whitespace and comments.
std::vector<Token> tokenize(std::string_view text);

/// Removes the first component value from non-empty `tokens`, and returns it.
Tokens take_component(Tokens& tokens);
std::vector<Tokens> components_of(Tokens tokens);
/// The parts between the commas that stand outside any bracket.
std::vector<Tokens> split_at_commas(Tokens tokens);
/// What is between the brackets of a block or function.
Tokens inside_of(Tokens component);

/// The text from the first token to the last.
std::string_view text_of(Tokens tokens);
/// The name in lower case, if `tokens` are just one identifier; else empty.
std::string keyword_of(Tokens tokens);

}  // namespace octavo::css
