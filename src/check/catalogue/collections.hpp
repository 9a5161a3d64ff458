#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// Where a collection of some role belongs.
enum class CollectionPlace : std::uint8_t { in_index, in_any };
std::string words_for(CollectionPlace place);

/// What the role of a collection asks of it.
enum class CollectionNeed : std::uint8_t {
  metadata,
  link,
  one_manifest_at_most,
  one_manifest,
  one_identifier,
  title,
  language,
  only_links
};
std::string words_for(CollectionNeed need);

/// A book that is made from another.
enum class DerivedEdition : std::uint8_t { for_teachers, preview };
std::string words_for(DerivedEdition edition);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::CollectionPlace> collection_place{"collection_place"};
inline constexpr Key<checker::CollectionNeed> collection_need{"collection_need"};
inline constexpr Key<checker::DerivedEdition> derived_edition{"derived_edition"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::role> collection_role_invalid_url{
    "collection-role-invalid-url",
    "OPF-070",
    Severity::warning,
    "EPUB 3.3 §5.8.1",
    R"(the role "{}" is not a valid URL)",
    "Mend the URL that identifies this kind of collection.",
    true};

inline constexpr RuleWith<key::role, key::collection_place> collection_misplaced{
    "collection-misplaced",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.8.1",
    R"(a collection with the role "{}" has to stand inside {})",
    "Move it there."};

inline constexpr RuleWith<key::role, key::other_role> collection_child_forbidden{
    "collection-child-forbidden",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.8.1",
    R"(a collection with the role "{}" cannot hold one with the role "{}")",
    "Move the inner collection out, or remove it."};

inline constexpr RuleWith<key::role, key::collection_need> collection_part_missing{
    "collection-part-missing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.8.1",
    R"(a collection with the role "{}" needs {})",
    "Change the collection as the message says."};

inline constexpr RuleWith<key::url> index_resource_not_xhtml{
    "index-resource-not-xhtml",
    "OPF-071",
    Severity::error,
    "EPUB Indexes 1.0",
    R"(the index collection links to "{}", which is not an XHTML item of the manifest)",
    "Link only to the documents that hold the index."};

inline constexpr RuleWith<key::url> preview_resource_not_content{
    "preview-resource-not-content",
    "OPF-075",
    Severity::error,
    "EPUB Previews 1.0",
    R"(the preview collection links to "{}", which is not a content document of the manifest)",
    "Link only to XHTML or SVG. Other files belong in its manifest collection."};

inline constexpr RuleWith<key::url> preview_link_with_cfi{
    "preview-link-with-cfi",
    "OPF-076",
    Severity::error,
    "EPUB Previews 1.0",
    R"(the preview link "{}" has a CFI)",
    "Link to the document, or to an id in it."};

inline constexpr RuleWith<key::value> preview_is_its_own_source{
    "preview-is-its-own-source",
    "RSC-005",
    Severity::error,
    "EPUB Previews 1.0",
    R"(the preview and its source have the same identifier, "{}")",
    "Give the preview an identifier of its own."};

inline constexpr RuleWith<key::derived_edition> derived_edition_without_source{
    "derived-edition-without-source",
    "RSC-017",
    Severity::warning,
    "EPUB Previews 1.0; EDUPUB",
    "the {} does not name the book that it comes from",
    "Add a dc:source with the identifier of that book."};

inline constexpr Rule edupub_without_accessibility_feature{
    "edupub-without-accessibility-feature",
    "RSC-005",
    Severity::error,
    "EDUPUB",
    R"(schema:accessibilityFeature is missing, or is "none")",
    "Declare the book's features; tableOfContents always applies."};

inline constexpr RuleWith<key::term> profile_type_missing{
    "profile-type-missing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.5.3.2",
    "this profile needs <dc:type>{}</dc:type>",
    "Add that element to the metadata, in lower case."};

inline constexpr RuleWith<key::term> profile_from_type{
    "profile-from-type",
    "OPF-064",
    Severity::info,
    "EPUB 3.3 §5.5.3.2",
    R"(dc:type is "{}", so the rules of that profile are checked too)",
    "Nothing is wrong if the book is meant to follow that specification."};

inline constexpr Rule profile_ignored_in_epub2{
    "profile-ignored-in-epub2",
    "PKG-023",
    Severity::usage,
    "EPUB 3.3 §5.5.3.2",
    "profiles are for EPUB 3, so the one that was asked for is ignored",
    "Check the book without a profile."};

inline constexpr RuleWith<key::count> dictionary_key_map_count{
    "dictionary-key-map-count",
    "RSC-005",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    "{} items have the properties \"search-key-map\" and \"dictionary\", where a dictionary has "
    "one",
    "Give both properties to the item of its search key map."};

inline constexpr RuleWith<key::url> dictionary_key_map_shared{
    "dictionary-key-map-shared",
    "RSC-005",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    R"(the search key map "{}" belongs to more than one dictionary)",
    "Give each dictionary a search key map of its own."};

inline constexpr RuleWith<key::property> dictionary_language_missing{
    "dictionary-language-missing",
    "RSC-005",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    "the dictionary does not state its {}",
    "Add a meta element with that property."};

inline constexpr RuleWith<key::property, key::value> dictionary_language_undeclared{
    "dictionary-language-undeclared",
    "RSC-005",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    R"(the {} "{}" is not a dc:language of the package)",
    "Add a dc:language element for it."};

inline constexpr RuleWith<key::url> dictionary_resource_unknown{
    "dictionary-resource-unknown",
    "OPF-081",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    R"(the dictionary links to "{}", which the manifest does not list)",
    "Mend the href, or add the item."};

inline constexpr Rule dictionary_collection_with_several_key_maps{
    "dictionary-collection-with-several-key-maps",
    "OPF-082",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    "the dictionary links to more than one search key map",
    "Merge them into one."};

inline constexpr Rule dictionary_collection_without_key_map{
    "dictionary-collection-without-key-map",
    "OPF-083",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    "the dictionary links to no search key map",
    "Add a link to its search key map."};

inline constexpr RuleWith<key::url> dictionary_resource_not_xhtml{
    "dictionary-resource-not-xhtml",
    "OPF-084",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    R"(the dictionary links to "{}", which is neither XHTML nor a search key map)",
    "Remove the link."};

}  // namespace octavo::rule
