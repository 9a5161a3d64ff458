#pragma once

#include <string>
#include <string_view>

namespace octavo::serve {

/// A style sheet, or the value of a style attribute, with the standard names in place of the -epub-
/// properties and their old values (EPUB 3.3 appendix E), most of which browsers do not know.
std::string unprefixed_css(std::string_view css);

}  // namespace octavo::serve
