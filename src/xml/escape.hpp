#pragma once

#include <string>
#include <string_view>

namespace octavo::xml {

/// `text` as XML or HTML that reads as that text, between tags or in an attribute with either kind
/// of quotes. What XML cannot hold (control characters, stray bytes) becomes U+FFFD.
std::string escape(std::string_view text);

/// The same for between tags only, where quotes, tabs and line feeds can stay as they are.
std::string escape_text(std::string_view text);

}  // namespace octavo::xml
