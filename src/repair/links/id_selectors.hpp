#pragma once

#include <set>
#include <string>
#include <string_view>

#include "base/string_map.hpp"

namespace octavo::repair {

/// Adds the ids that the selectors of a style sheet name. A colour such as #fade is none of them.
void add_selected_ids(std::string_view sheet, StringSet& ids);

/// The further ids that are to look as each id does.
using IdAliases = StringMap<std::set<std::string>>;

/// The style sheet with a copy of each selector for each alias of an id in it, in the same rule, so
/// that order and specificity stay.
std::string with_id_aliases(std::string_view sheet, const IdAliases& aliases);

}  // namespace octavo::repair
