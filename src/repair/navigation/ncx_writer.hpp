#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "repair/mending.hpp"

namespace octavo::repair {

/// A navPoint for each entry, with a line for each (Z39.86 §8.3). A point needs a target, so the
/// children of a mere heading move up.
std::string nav_points(std::string_view ncx_path, const std::vector<NavEntry>& entries);

/// The table of contents that reading finds, or else an entry for each page of the spine.
std::vector<NavEntry> contents_of(const PackageEditor& editor);

/// The dtb:uid meta element that the book's NCX needs.
std::string uid_meta_for(const opf::Package& package);

/// A whole NCX, to be stored at `path`.
std::string ncx_for(const PackageEditor& editor, std::string_view path);

/// What to call a page in a list: its first heading, its title, or the name of its file.
std::string name_of_page(const Draft& draft, const std::string& path);

}  // namespace octavo::repair
