#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// What an item is meant to be.
enum class ItemPurpose : std::uint8_t { ncx, navigation, overlay, search_key_map };
std::string words_for(ItemPurpose purpose);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::ItemPurpose> item_purpose{"item_purpose"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::path, key::id> listed_file_missing{
    "listed-file-missing",
    "RSC-001",
    Severity::error,
    "EPUB 3.3 §5.6.2",
    R"(the file "{}" is not in the book, but the manifest lists it as "{}")",
    "Add the file, mend the item's href (upper and lower case count), or remove the item."};

inline constexpr RuleWith<key::url> item_href_with_fragment{
    "item-href-with-fragment",
    "OPF-091",
    Severity::error,
    "EPUB 3.3 §5.6.2",
    R"(the href "{}" has a fragment)",
    R"(Remove the "#" and what follows it: an item is a whole file.)"};

inline constexpr Rule manifest_lists_package{"manifest-lists-package",
                                             "OPF-099",
                                             Severity::error,
                                             "EPUB 3.3 §5.6.1",
                                             "the manifest lists the package document itself",
                                             "Remove the item, or give it the href of a resource."};

inline constexpr RuleWith<key::path, key::id> resource_listed_twice{
    "resource-listed-twice",
    "OPF-074",
    Severity::error,
    "EPUB 3.3 §5.6.2",
    R"("{}" is listed again, as the item "{}")",
    "Remove one of the items, and make what refers to it use the other."};

inline constexpr RuleWith<key::path> item_in_meta_inf{
    "item-in-meta-inf",
    "PKG-025",
    Severity::error,
    "EPUB 3.3 §4.2.2",
    R"(the manifest lists "{}", but META-INF is not for resources)",
    "Move the file out of that folder, or remove the item."};

inline constexpr RuleWith<key::media_type, key::other_media_type> media_type_not_preferred{
    "media-type-not-preferred",
    "OPF-090",
    Severity::usage,
    "EPUB 3.3 §3.2",
    "the media type {} is an older name for {}",
    "Use the newer name."};

inline constexpr RuleWith<key::property, key::media_type> item_property_for_other_type{
    "item-property-for-other-type",
    "OPF-012",
    Severity::error,
    "EPUB 3.3 §D.6",
    R"(the property "{}" does not apply to an item of the type "{}")",
    "Remove the property, or mend the media type."};

inline constexpr RuleWith<key::count, key::property> item_property_repeated{
    "item-property-repeated",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.6.2.1",
    R"({} items have the property "{}", which only one may have)",
    "Remove it from the others."};

inline constexpr Rule nav_item_missing{
    "nav-item-missing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.6.2.1",
    R"(no item has the property "nav")",
    R"(Add properties="nav" to the item of the navigation document, which EPUB 3 requires.)"};

inline constexpr RuleWith<key::media_type> nav_item_not_xhtml{
    "nav-item-not-xhtml",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §7.2",
    R"(the navigation document has the media type "{}", not application/xhtml+xml)",
    R"(Put the property "nav" on the XHTML document that holds the table of contents.)"};

inline constexpr RuleWith<key::id> fallback_unknown{"fallback-unknown",
                                                    "OPF-040",
                                                    Severity::error,
                                                    "EPUB 3.3 §3.5.1",
                                                    R"(the fallback "{}" is not the id of an item)",
                                                    "Mend the id, or remove the attribute."};

inline constexpr RuleWith<key::id> fallback_style_unknown{
    "fallback-style-unknown",
    "OPF-041",
    Severity::error,
    "OPF 2.0.1 §2.3.1.2",
    R"(the fallback-style "{}" is not the id of an item)",
    "Mend the id, or remove the attribute."};

inline constexpr RuleWith<key::id> fallback_cycle{
    "fallback-cycle",
    "OPF-045",
    Severity::error,
    "EPUB 3.3 §3.5.1",
    R"(the fallbacks of the item "{}" lead back to it)",
    "Remove the fallback attribute from the last item of the chain."};

inline constexpr Rule html_media_type{"html-media-type",
                                      "OPF-035",
                                      Severity::warning,
                                      "OPF 2.0.1 §2.3",
                                      "the media type text/html is not that of XHTML",
                                      "Write application/xhtml+xml."};

inline constexpr RuleWith<key::media_type> oeb_media_type_deprecated{
    "oeb-media-type-deprecated",
    "OPF-037",
    Severity::warning,
    "OPF 2.0.1 §2.3",
    "the media type {} is deprecated",
    "Write application/xhtml+xml for a document, and text/css for a style sheet."};

inline constexpr RuleWith<key::media_type> oeb_document_type_expected{
    "oeb-document-type-expected",
    "OPF-038",
    Severity::warning,
    "OEBPS 1.2 §2.3",
    "an OEBPS 1.2 package has a document of the type {}",
    "Write text/x-oeb1-document, or move the package to EPUB 2 or 3."};

inline constexpr Rule oeb_style_type_expected{
    "oeb-style-type-expected",
    "OPF-039",
    Severity::warning,
    "OEBPS 1.2 §2.3",
    "an OEBPS 1.2 package has a style sheet of the type text/css",
    "Write text/x-oeb1-css, or move the package to EPUB 2 or 3."};

inline constexpr RuleWith<key::media_type> overlay_on_other_resource{
    "overlay-on-other-resource",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §9.3.5.1",
    R"(an item of the type "{}" has a media overlay, which only XHTML and SVG may have)",
    "Move the media-overlay attribute to the item of the narrated document."};

inline constexpr RuleWith<key::id> overlay_attribute_names_no_overlay{
    "overlay-attribute-names-no-overlay",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §9.3.5.1",
    R"(media-overlay is "{}", which is not the id of an application/smil+xml item)",
    "Mend the id, or the media type of the overlay's item."};

inline constexpr RuleWith<key::id> overlay_duration_missing{
    "overlay-duration-missing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §9.3.5.2",
    R"(no media:duration refines "#{}", the overlay of this item)",
    "Add a meta element with that property and that refines attribute."};

inline constexpr Rule search_key_map_extension{
    "search-key-map-extension",
    "OPF-080",
    Severity::warning,
    "EPUB Dictionaries and Glossaries 1.0",
    R"(the name of a search key map does not end with ".xml")",
    "Rename the file, and mend its item."};

inline constexpr RuleWith<key::path, key::item_purpose, key::media_type> item_not_checked{
    "item-not-checked",
    "CHK-008",
    Severity::error,
    "EPUB 3.3 §5.6.2",
    R"("{}" cannot be checked as {}, since its media type is "{}")",
    "Mend the media type of the item, or give that role to another item."};

inline constexpr RuleWith<key::url> item_outside_folder{
    "item-outside-folder",
    "PKG-009",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "\"{}\" leads out of the folder of the package document, which is checked on its own",
    "Check the whole book instead, or move the file into that folder."};

}  // namespace octavo::rule
