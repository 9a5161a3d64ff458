#pragma once

#include <string>
#include <string_view>

#include "octavo/limits.hpp"

namespace octavo::edit {

/// Decoded XML or CSS with a declaration, if it has one, that says UTF-8.
std::string declared_as_utf8(std::string text);

/// XML with character references for the named characters of XHTML 1, such as &nbsp;, but for
/// those that the document declares itself.
std::string without_html_entities(std::string_view text);

/// XML without an external identifier that EPUB 3 forbids (EPUB 3.3 §B) and without the entities
/// that came with it. XHTML and DTBook get the doctype of HTML. An internal subset stays.
std::string with_epub3_doctype(std::string text, const Limits& limits);

}  // namespace octavo::edit
