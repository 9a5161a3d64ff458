#pragma once

#include <string>

#include "edit/draft.hpp"
#include "octavo/resource.hpp"

namespace octavo::edit {

/// Gives the XHTML page at `path` a viewport of this size, unless it states a size of its own.
void state_page_size(Draft& draft, const std::string& path, PageSize size);

}  // namespace octavo::edit
