#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "edit/draft.hpp"

namespace octavo::edit {

/// Makes well-formed XHTML in UTF-8 of each page that is ordinary HTML, or XHTML of an older kind,
/// and returns their paths. `language` hints at a legacy encoding. Throws Error for a page that is
/// no document at all.
StringSet take_in_html_pages(Draft& draft, std::string_view language,
                             std::vector<std::string>& warnings);

}  // namespace octavo::edit
