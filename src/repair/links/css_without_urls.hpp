#pragma once

#include <string>
#include <string_view>

#include "base/string_map.hpp"

namespace octavo::repair {

/// A style sheet or a style attribute that looks the same without those URLs, none of which loads:
/// an import goes, a font loses that source and with its last one its rule, and all else gets none.
std::string without_css_urls(std::string_view text, const StringSet& urls);

}  // namespace octavo::repair
