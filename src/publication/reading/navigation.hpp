#pragma once

#include "octavo/navigation.hpp"
#include "publication/reading/book.hpp"

namespace octavo::reading {

/// From the navigation document, with what that lacks from the NCX and the guide. With no usable
/// table of contents in either, one is made from the first heading of each spine item.
Navigation read_navigation(const Book& book);

}  // namespace octavo::reading
