#pragma once

#include <string>
#include <string_view>

namespace octavo::xml {

/// `text` as XML or HTML that reads as that text, between tags or in an attribute with either kind
/// of quotes. What XML cannot hold (control characters, stray bytes) becomes U+FFFD.
std::string escape(std::string_view text);

}  // namespace octavo::xml
