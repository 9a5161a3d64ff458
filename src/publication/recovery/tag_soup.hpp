#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "publication/recovery/markup_tokens.hpp"

// What only a whole HTML parser knows, from Gumbo.
namespace octavo::recovery {

/// The characters of an entity of HTML, such as "hellip"; empty if there is none of that name.
std::string html_named_characters(std::string_view name);

/// The document that a browser builds from the tokens, as XML. No value if they have elements that
/// HTML parses otherwise than XML does, such as svg or textarea.
std::optional<std::string> as_a_browser_reads(std::span<const MarkupToken> tokens);

}  // namespace octavo::recovery
