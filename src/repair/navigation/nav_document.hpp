#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {

/// Lets `repair` splice the navigation document of each package that has one.
void edit_nav_documents(Mending& mending, const std::function<void(FaultyPackage&, Page&)>& repair);

/// The nav elements that have an epub:type, and so are bound by EPUB 3.3 §7.3.
std::vector<const xml::Element*> typed_navs(const Page& page);

/// Leaves a nav element on the page as it is, but no longer as a list for reading systems.
void retire_nav(Page& page, const xml::Element& nav);

/// An li element for each entry, a line for each, for the document at `path`.
std::string nav_list_items(std::string_view path, const std::vector<NavEntry>& entries);

}  // namespace octavo::repair
