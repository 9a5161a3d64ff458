#pragma once

#include <string>
#include <string_view>

#include "octavo/navigation.hpp"

// URLs as Readium's schema wants them: those of RFC 3986, which are all ASCII.
namespace octavo::report {

/// Whether `text` is an absolute URI as it stands.
bool is_strict_uri(std::string_view text);

std::string readium_href(const Target& target);

}  // namespace octavo::report
