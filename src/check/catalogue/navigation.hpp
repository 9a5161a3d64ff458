#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// What an element of a nav may hold.
enum class NavModel : std::uint8_t { of_nav, of_list, of_entry, of_label };
std::string words_for(NavModel model);

/// What an element of a nav lacks.
enum class NavPart : std::uint8_t { list, entry, label, sublist };
std::string words_for(NavPart part);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::NavModel> nav_model{"nav_model"};
inline constexpr Key<checker::NavPart> nav_part{"nav_part"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr Rule navigation_without_toc{"navigation-without-toc",
                                             "RSC-005",
                                             Severity::error,
                                             "EPUB 3.3 §7.4.2",
                                             "the navigation document has no table of contents",
                                             "Add <nav epub:type=\"toc\"> with an ol of links."};

inline constexpr RuleWith<key::count, key::term> repeated_nav{
    "repeated-nav",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §7.4.1",
    "there are {} nav elements of the type \"{}\", but only one is allowed",
    "Merge their lists, or give the others another epub:type."};

inline constexpr RuleWith<key::element, key::other_element, key::nav_model>
    element_out_of_place_in_nav{"element-out-of-place-in-nav",
                                "RSC-005",
                                Severity::error,
                                "EPUB 3.3 §7.3",
                                "<{}> is out of place: in a nav, <{}> holds {}",
                                "Reading systems build their menus from this list, so keep to its "
                                "pattern. Other markup can go "
                                "inside the a or span, or outside the nav."};

inline constexpr RuleWith<key::value, key::element> loose_text_in_nav{
    "loose-text-in-nav",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §7.3",
    "the text \"{}\" stands loose in <{}>",
    "Move the text into the a or span of an entry, or into the heading."};

inline constexpr RuleWith<key::element, key::nav_part> incomplete_nav_element{
    "incomplete-nav-element",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §7.3",
    "this <{}> lacks {}",
    "Add what is missing, or remove the element. Each "
    "entry is a link, or a span with a list below it."};

inline constexpr RuleWith<key::element> empty_nav_label{
    "empty-nav-label",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §7.3",
    "this <{}> has no text, so a menu would show a blank",
    "Give it text, or an image with an alt attribute."};

inline constexpr RuleWith<key::term> other_nav_without_heading{
    "other-nav-without-heading",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §7.4.5",
    "the nav of the type \"{}\" does not start with a heading",
    "Add one of h1 to h6 as its first child."};

inline constexpr RuleWith<key::term> nested_list_in_flat_nav{
    "nested-list-in-flat-nav",
    "RSC-017",
    Severity::warning,
    "EPUB 3.3 §7.4.3",
    "the \"{}\" nav should have one list, with none nested in it",
    "Move the entries of the inner lists into the outer one."};

inline constexpr RuleWith<key::url> landmark_without_type{
    "landmark-without-type",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §7.4.4",
    "the landmark \"{}\" has no epub:type",
    "Say what the link leads to, as in epub:type=\"bodymatter\"."};

inline constexpr RuleWith<key::term, key::url> repeated_landmark{
    "repeated-landmark",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §7.4.4",
    "more than one \"{}\" landmark leads to \"{}\"",
    "Remove all but one."};

inline constexpr RuleWith<key::term, key::url> remote_nav_link{
    "remote-nav-link",
    "NAV-010",
    Severity::error,
    "EPUB 3.3 §7.3",
    "the \"{}\" nav links to \"{}\", which is outside the book",
    "Link to a document of the spine, and put the outside link there."};

inline constexpr RuleWith<key::path> toc_against_spine_order{
    "toc-against-spine-order",
    "NAV-011",
    Severity::warning,
    "EPUB 3.3 §7.4.2",
    "this entry leads to \"{}\", which the spine puts before the target of the entry above",
    "Order the table of contents as the book is read, or correct the spine."};

inline constexpr RuleWith<key::path> toc_against_document_order{
    "toc-against-document-order",
    "NAV-011",
    Severity::warning,
    "EPUB 3.3 §7.4.2",
    "this entry leads to an earlier place in \"{}\" than the entry above",
    "Order the table of contents as the book is read."};

inline constexpr Rule navigation_document_in_epub2{
    "navigation-document-in-epub2",
    "NAV-001",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "EPUB 2 has no navigation document",
    "Check the document as EPUB 3. An EPUB 2 book has an NCX in its place."};

}  // namespace octavo::rule
