#pragma once

#include <string_view>

// Where an element whose end tag is missing was meant to end. Names are in small letters.
namespace octavo::recovery {

/// An element of HTML that has no content, such as br.
bool is_void_in_html(std::string_view name);
bool is_block_in_html(std::string_view name);
/// Whether the start tag of `next` ends the unclosed element `open` (after HTML §13.1.2.4).
bool ends_in_html(std::string_view open, std::string_view next);

/// An element of the package document, the NCX, an overlay or META-INF that holds at most text.
bool is_leaf_in_xml(std::string_view name);
bool ends_in_xml(std::string_view open, std::string_view next);

}  // namespace octavo::recovery
