#pragma once

#include "repair/mending.hpp"

// A table of contents for a book that lacks one, from the entries that reading finds elsewhere.
namespace octavo::repair {

/// Writes the NCX and the navigation document that the manifest lists, if they are absent. Commits.
void restore_navigation_files(Mending& mending, PackageEditor& editor);

/// For a package that lists no NCX: lists the one that is in the book, or else writes one.
void add_ncx(Mending& mending, PackageEditor& editor);

void fill_empty_nav_map(Mending& mending, const PackageEditor& editor, Page& ncx);

}  // namespace octavo::repair
