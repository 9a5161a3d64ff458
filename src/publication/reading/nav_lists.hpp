#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "octavo/navigation.hpp"
#include "publication/reading/book.hpp"
#include "xml/tree.hpp"

// The lists of one document, whose path is given.
namespace octavo::reading {

/// EPUB 3.3 §7.
Navigation read_nav_document(const Book& book, const xml::Element& root, std::string_view path);
/// OPF 2.0.1 §2.4.1.
Navigation read_ncx(const Book& book, const xml::Element& root, std::string_view path);
/// The links of an ordinary page that serves as the table of contents.
std::vector<NavEntry> read_contents_page(const Book& book, const xml::Element& root,
                                         std::string_view path);
/// What a content document calls itself: its first heading, else its title, else empty.
std::string name_of_document(const xml::Element& root);
/// OPF 2.0.1 §2.6.
std::vector<NavEntry> read_guide(const Book& book);

}  // namespace octavo::reading
