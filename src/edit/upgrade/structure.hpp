#pragma once

#include <string_view>

#include "edit/upgrade/restyler.hpp"

namespace octavo::edit {

/// Mends what XHTML 1.1 allowed in the structure of a page and HTML does not, without a change to
/// its text. A page without a title gets `book_title`.
void modernise_structure(const xml::Element& html, std::string_view book_title, Restyler& restyler);

}  // namespace octavo::edit
