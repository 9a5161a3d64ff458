#pragma once

#include <vector>

#include "edit/package_editor.hpp"
#include "octavo/navigation.hpp"

namespace octavo::edit {

/// A table of contents from the linear pages, which it does not change: the first heading of each,
/// or else its title, and its other headings down to h3 where they have an id to link to.
std::vector<NavEntry> outline_of(const PackageEditor& editor);

}  // namespace octavo::edit
