#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::rule {

inline constexpr RuleWith<key::id> item_id_unknown{"item-id-unknown",
                                                   "OPF-049",
                                                   Severity::error,
                                                   "EPUB 3.3 §5.7",
                                                   R"(the manifest has no item with the id "{}")",
                                                   "Mend the id, or add the item to the manifest."};

inline constexpr RuleWith<key::id> itemref_names_no_item{
    "itemref-names-no-item",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.7.2",
    R"(idref is "{}", which is not the id of an item)",
    "Mend the id, or remove the itemref."};

inline constexpr RuleWith<key::id> itemref_repeated{
    "itemref-repeated",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.7.2",
    R"(the item "{}" is already in the spine)",
    "Remove this itemref. To show a document twice, copy its file."};

inline constexpr RuleWith<key::id> item_twice_in_epub2_spine{
    "item-twice-in-epub2-spine",
    "OPF-034",
    Severity::error,
    "OPF 2.0.1 §2.4",
    R"(the item "{}" is in the spine more than once)",
    "Keep one itemref. To show a document twice, copy its file."};

inline constexpr Rule spine_without_linear_item{
    "spine-without-linear-item",
    "OPF-033",
    Severity::error,
    "EPUB 3.3 §5.7.2",
    R"(every item of the spine has linear="no")",
    "Remove the attribute from the items that make up the main text."};

inline constexpr RuleWith<key::id, key::media_type> spine_item_type_forbidden{
    "spine-item-type-forbidden",
    "OPF-042",
    Severity::error,
    "OPF 2.0.1 §2.4",
    R"(the spine item "{}" has the type "{}", which cannot stand in an EPUB 2 spine)",
    "Put an XHTML document that shows it in the spine instead."};

inline constexpr RuleWith<key::id, key::media_type> spine_item_without_fallback{
    "spine-item-without-fallback",
    "OPF-043",
    Severity::error,
    "EPUB 3.3 §3.5.1",
    "the spine item \"{}\" has the type \"{}\", which is no content document, and has no fallback",
    "Mend the media type, or give the item an XHTML fallback."};

inline constexpr RuleWith<key::id, key::media_type> spine_item_fallback_unreadable{
    "spine-item-fallback-unreadable",
    "OPF-044",
    Severity::error,
    "EPUB 3.3 §3.5.1",
    R"(the spine item "{}" has the type "{}", and none of its fallbacks is a content document)",
    "End its chain of fallbacks with an XHTML document."};

inline constexpr RuleWith<key::url> spine_item_remote{
    "spine-item-remote",
    "RSC-006",
    Severity::error,
    "EPUB 3.3 §3.6",
    R"(the spine item "{}" is outside the book)",
    "Put the file in the book: only audio, video, fonts and data for scripts may be remote."};

inline constexpr Rule data_nav_in_spine{"data-nav-in-spine",
                                        "OPF-077",
                                        Severity::warning,
                                        "EPUB Region-Based Navigation 1.0",
                                        "the data navigation document is in the spine",
                                        "Remove its itemref: it is not meant to be read."};

inline constexpr RuleWith<key::id, key::media_type> toc_item_not_ncx{
    "toc-item-not-ncx",
    "OPF-050",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    R"(the spine takes the item "{}" for the NCX, but its type is "{}")",
    "Make the toc attribute name the NCX, whose type is application/x-dtbncx+xml."};

inline constexpr RuleWith<key::id> toc_attribute_names_no_ncx{
    "toc-attribute-names-no-ncx",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.7.1",
    R"(toc is "{}", which is not the id of an NCX item)",
    "Set it to the id of the NCX, or remove it if the book has none."};

inline constexpr RuleWith<key::id> toc_attribute_missing{
    "toc-attribute-missing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.7.1",
    R"(the item "{}" is an NCX, but the spine has no toc attribute)",
    "Add the attribute, with the id of the NCX item."};

inline constexpr Rule adobe_page_map{
    "adobe-page-map",
    "OPF-062",
    Severity::usage,
    "OPF 2.0.1 §2.4",
    "the spine has Adobe's page-map attribute",
    "Remove it, and give page numbers in a page list of the navigation."};

inline constexpr RuleWith<key::id> adobe_page_map_unknown{
    "adobe-page-map-unknown",
    "OPF-063",
    Severity::warning,
    "OPF 2.0.1 §2.4",
    R"(page-map is "{}", which is not the id of an item)",
    "Remove the attribute."};

inline constexpr RuleWith<key::element> metadata_wrapper_deprecated{
    "metadata-wrapper-deprecated",
    "OPF-049",
    Severity::error,
    "OPF 2.0.1 §2.2",
    "the {} element is left over from OEBPS 1.2",
    "Remove its tags, and keep its content straight inside metadata."};

inline constexpr RuleWith<key::property, key::other_property> spine_overrides_conflict{
    "spine-overrides-conflict",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §8",
    R"(the properties "{}" and "{}" exclude each other)",
    "Keep one of them."};

inline constexpr RuleWith<key::property> layout_override_in_roll{
    "layout-override-in-roll",
    "RSC-005",
    Severity::error,
    "EPUB 3.4, Roll",
    R"("{}" overrides the layout of a roll, which has one layout throughout)",
    "Remove the property."};

inline constexpr RuleWith<key::property, key::id> page_spread_without_pages{
    "page-spread-without-pages",
    "OPF-100",
    Severity::usage,
    "EPUB 3.4, Spread placement",
    R"("{}" has no effect on the item "{}", which is not pre-paginated)",
    "Remove the property from its itemref."};

inline constexpr RuleWith<key::value> guide_reference_repeated{
    "guide-reference-repeated",
    "RSC-017",
    Severity::warning,
    "OPF 2.0.1 §2.6",
    R"(the guide has the same "{}" reference more than once)",
    "Keep one of them."};

inline constexpr RuleWith<key::path> guide_target_not_in_manifest{
    "guide-target-not-in-manifest",
    "OPF-031",
    Severity::error,
    "OPF 2.0.1 §2.6",
    R"(the guide refers to "{}", which the manifest does not list)",
    "Mend the href, or remove the reference."};

inline constexpr RuleWith<key::path, key::media_type> guide_target_not_content{
    "guide-target-not-content",
    "OPF-032",
    Severity::error,
    "OPF 2.0.1 §2.6",
    R"(the guide refers to "{}", whose type "{}" is no content document)",
    "Refer to the XHTML document that shows it."};

}  // namespace octavo::rule
