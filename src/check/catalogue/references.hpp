#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// What a reference needs its fragment to name.
enum class FragmentKind : std::uint8_t { paint, clip_path, graphic, destination };
std::string words_for(FragmentKind kind);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::FragmentKind> fragment_kind{"fragment_kind"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::path, key::suggestion> referenced_file_missing{
    "referenced-file-missing",
    "RSC-007",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "the file \"{}\" is not in the book{}",
    "Correct the URL, or add the file and its manifest item. Capitals matter in file names."};

inline constexpr RuleWith<key::path, key::suggestion> overlooked_missing_file{
    "overlooked-missing-file",
    "OCT-022",
    Severity::warning,
    "EPUB 3.3 §4.2.5",
    "the file \"{}\" is not in the book{}",
    "Correct the URL, or add the file and its manifest item. EPUBCheck does not follow this kind "
    "of reference, but reading systems do.",
    true};

inline constexpr RuleWith<key::path, key::suggestion> linked_file_missing{
    "linked-file-missing",
    "RSC-007w",
    Severity::warning,
    "EPUB 3.3 §5.5.6",
    "the linked file \"{}\" is not in the book{}",
    "Correct the href, add the file, or remove the link element.",
    true};

inline constexpr RuleWith<key::path> referenced_file_not_in_manifest{
    "referenced-file-not-in-manifest",
    "RSC-008",
    Severity::error,
    "EPUB 3.3 §5.6.1",
    "\"{}\" is used here, but the manifest does not list it",
    "Add an item for it to the manifest. Remote audio, video and fonts need one too."};

inline constexpr RuleWith<key::url> remote_resource{
    "remote-resource",
    "RSC-006",
    Severity::error,
    "EPUB 3.3 §3.6",
    "\"{}\" has to be in the book, not outside it",
    "Put a copy into the book, and refer to that. Only audio, "
    "video and fonts may be remote, and only in EPUB 3."};

inline constexpr RuleWith<key::url> remote_item_only_by_script{
    "remote-item-only-by-script",
    "RSC-006b",
    Severity::usage,
    "EPUB 3.3 §3.6",
    "no document refers to the remote item \"{}\", which is only allowed if a script reads it",
    "Make sure that a script needs it. If none does, remove the item."};

inline constexpr RuleWith<key::path> insecure_remote_resource{
    "insecure-remote-resource",
    "RSC-031",
    Severity::warning,
    "EPUB 3.3 §3.6",
    "\"{}\" is not fetched by https",
    "Use an https URL: reading systems may refuse any other."};

inline constexpr RuleWith<key::path, key::media_type> link_to_non_document{
    "link-to-non-document",
    "RSC-010",
    Severity::error,
    "EPUB 3.3 §5.7.1",
    "the link leads to \"{}\", which as \"{}\" is no content document",
    "Show the file in an XHTML document of the spine, and link to that."};

inline constexpr RuleWith<key::path> link_out_of_spine{
    "link-out-of-spine",
    "RSC-011",
    Severity::error,
    "EPUB 3.3 §5.7.1",
    "the link leads to \"{}\", which is not in the spine",
    "Add an itemref for it to the spine, with linear=\"no\" if it is no part of the main text."};

inline constexpr RuleWith<key::path, key::fragment, key::suggestion> fragment_not_found{
    "fragment-not-found",
    "RSC-012",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "\"{}\" has no element with the id \"{}\"{}",
    "Correct what follows the #, or give the target that id. "
    "The name attribute of an anchor does not count."};

inline constexpr RuleWith<key::path> fragment_of_raster_image{
    "fragment-of-raster-image",
    "RSC-009",
    Severity::warning,
    "EPUB 3.3 §4.2.5",
    "the URL of the image \"{}\" has a fragment, though only SVG images have parts to name",
    "Remove the # and what follows it."};

inline constexpr RuleWith<key::path> style_sheet_fragment{
    "style-sheet-fragment",
    "RSC-013",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "the URL of the style sheet \"{}\" has a fragment",
    "Remove the # and what follows it."};

inline constexpr RuleWith<key::path> needless_style_sheet_fragment{
    "needless-style-sheet-fragment",
    "RSC-013",
    Severity::usage,
    "EPUB 3.4 §4.2.5",
    "the URL of the style sheet \"{}\" has a fragment, which has no effect",
    "Remove the # and what follows it."};

inline constexpr RuleWith<key::fragment, key::path, key::fragment_kind> fragment_of_wrong_kind{
    "fragment-of-wrong-kind",
    "RSC-014",
    Severity::error,
    "SVG 2 §16.1",
    "\"#{}\" in \"{}\" is not {}",
    "Point to an element of the kind that this attribute needs."};

inline constexpr RuleWith<key::fragment, key::path, key::fragment_kind> fragment_of_unusual_kind{
    "fragment-of-unusual-kind",
    "RSC-014",
    Severity::usage,
    "SVG 2 §16.1",
    "\"#{}\" in \"{}\" does not seem to be {}",
    "Make sure that this is the element that was meant."};

inline constexpr RuleWith<key::path> svg_fragment_missing{
    "svg-fragment-missing",
    "RSC-015",
    Severity::error,
    "SVG 2 §16.1",
    "the reference to \"{}\" does not say which element of it to use",
    "Add # and the id of the element."};

inline constexpr RuleWith<key::path> svg_use_of_whole_file{
    "svg-use-of-whole-file",
    "RSC-015",
    Severity::usage,
    "SVG 2 §16.1",
    "the reference to \"{}\" names no element, which older reading systems need",
    "Add # and the id of the element."};

inline constexpr RuleWith<key::path, key::media_type> foreign_resource_without_fallback{
    "foreign-resource-without-fallback",
    "RSC-032",
    Severity::error,
    "EPUB 3.3 §3.3",
    "\"{}\" is of the type \"{}\", which reading systems need not support, and it has no fallback",
    "Convert it to a core media type, correct its media-type, or give its manifest item a "
    "fallback."};

inline constexpr RuleWith<key::path> outdated_content_fallback{
    "outdated-content-fallback",
    "OBS-001",
    Severity::usage,
    "EPUB 3.4 §3.5.1",
    "\"{}\" has a manifest fallback, which is outdated inside a content document",
    "Use a core media type, or the fallbacks of HTML itself, such as the picture element."};

inline constexpr RuleWith<key::path, key::media_type> script_not_javascript{
    "script-not-javascript",
    "RSC-034",
    Severity::error,
    "EPUB 3.4 §3.2",
    "the script \"{}\" is of the type \"{}\", not JavaScript",
    "Correct the media-type of its manifest item, or load the data in another way."};

inline constexpr RuleWith<key::property, key::id> property_not_declared{
    "property-not-declared",
    "OPF-014",
    Severity::error,
    "EPUB 3.3 §5.6.2.1",
    "this calls for the property \"{}\" on the manifest item \"{}\"",
    "Add the word to the properties attribute of that item in the package document."};

inline constexpr RuleWith<key::id, key::property> property_not_used{
    "property-not-used",
    "OPF-015",
    Severity::error,
    "EPUB 3.3 §5.6.2.1",
    "the manifest item \"{}\" has the property \"{}\", but nothing in this document calls for it",
    "Remove the word from the properties attribute of that item in the package document."};

inline constexpr RuleWith<key::id> remote_resources_unused{
    "remote-resources-unused",
    "OPF-018",
    Severity::warning,
    "EPUB 3.3 §5.6.2.1",
    "the manifest item \"{}\" has the property \"remote-resources\", but this file uses none",
    "Remove the word from the properties attribute of that item in the package document."};

inline constexpr RuleWith<key::id> remote_resources_only_by_script{
    "remote-resources-only-by-script",
    "OPF-018b",
    Severity::usage,
    "EPUB 3.3 §5.6.2.1",
    "the manifest item \"{}\" has the property \"remote-resources\", but only a script could use "
    "any",
    "Make sure that a script does. If none does, remove the property."};

inline constexpr RuleWith<key::url> non_linear_item_unreachable{
    "non-linear-item-unreachable",
    "OPF-096",
    Severity::error,
    "EPUB 3.3 §5.7.2",
    "\"{}\" is non-linear, and no link leads to it",
    "Link to it from the text or the navigation document, or remove linear=\"no\" from its "
    "itemref."};

inline constexpr RuleWith<key::url> non_linear_item_only_by_script{
    "non-linear-item-only-by-script",
    "OPF-096b",
    Severity::usage,
    "EPUB 3.3 §5.7.2",
    "\"{}\" is non-linear, and only a script could lead to it",
    "Make sure that a script does, or add a link to it."};

inline constexpr RuleWith<key::url> item_never_used{
    "item-never-used",
    "OPF-097",
    Severity::usage,
    "EPUB 3.3 §5.6.1",
    "no document uses \"{}\"",
    "If no script or reading system needs it either, remove the file and its manifest item."};

inline constexpr RuleWith<key::url> cover_on_no_page{
    "cover-on-no-page",
    "OPF-097",
    Severity::usage,
    "EPUB 3.3 §5.6.1",
    "no document shows the cover image \"{}\"",
    "Keep it: shelves and shops show it. Add a cover page only if it should be in the book too."};

inline constexpr RuleWith<key::path, key::media_type> legacy_script_type{
    "legacy-script-type",
    "RSC-035",
    Severity::usage,
    "EPUB 3.4 §3.2",
    "the script \"{}\" has the legacy media type \"{}\"",
    "Give its manifest item the media-type application/javascript."};

inline constexpr RuleWith<key::path> fragment_of_file_not_in_manifest{
    "fragment-of-file-not-in-manifest",
    "RSC-007",
    Severity::error,
    "EPUB 3.3 §5.6.1",
    "this leads to a place in \"{}\", which the manifest does not list",
    "Add an item for the file to the manifest, and to the spine if it is a document."};

inline constexpr RuleWith<key::path> linked_fragment_not_in_manifest{
    "linked-fragment-not-in-manifest",
    "RSC-007w",
    Severity::warning,
    "EPUB 3.3 §5.5.6",
    "this link leads to a place in \"{}\", which the manifest does not list",
    "Add an item for the file to the manifest, or remove the # and what follows it."};

inline constexpr RuleWith<key::id> remote_resources_only_in_css{
    "remote-resources-only-in-css",
    "OPF-018",
    Severity::warning,
    "EPUB 3.3 §D.6",
    "the item \"{}\" rightly has the property \"remote-resources\", but EPUBCheck overlooks the "
    "CSS in the document that calls for it",
    "Move that CSS to a style sheet, and the property to the item of the style sheet."};

}  // namespace octavo::rule
