#pragma once

#include <string>

#include "base/string_map.hpp"
#include "xml/tree.hpp"

namespace octavo::edit {

/// A DTBook document (ANSI/NISO Z39.86) as XHTML, with its text and its ids. EPUB 3 dropped the
/// format. `retired` collects the names of the elements that get new ones.
std::string dtbook_as_xhtml(const xml::Document& dtbook, StringSet& retired);

}  // namespace octavo::edit
