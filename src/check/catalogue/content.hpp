#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::rule {

inline constexpr RuleWith<key::other_media_type, key::url, key::media_type> type_attribute_mismatch{
    "type-attribute-mismatch",
    "OPF-013",
    Severity::warning,
    "HTML §4.8",
    "the type attribute says \"{}\", but \"{}\" is of the type \"{}\"",
    "Make the type attribute agree with the media-type of the manifest item."};

inline constexpr RuleWith<key::url, key::media_type> picture_with_foreign_img{
    "picture-with-foreign-img",
    "MED-003",
    Severity::error,
    "EPUB 3.3 §3.5.2.2",
    "the img of a picture has to be of a core media type, but \"{}\" is \"{}\"",
    "Offer this image in a source element, and give the img a JPEG, PNG, GIF, WebP or SVG image."};

inline constexpr RuleWith<key::url, key::media_type> foreign_picture_source_without_type{
    "foreign-picture-source-without-type",
    "MED_007",
    Severity::error,
    "EPUB 3.3 §3.5.2.2",
    "the source \"{}\" needs type=\"{}\", as that is no core media type",
    "Add the type attribute, so that a reading system can skip a format that it does not know."};

inline constexpr RuleWith<key::term> deprecated_epub_type{
    "deprecated-epub-type",
    "OPF-086b",
    Severity::usage,
    "Structural Semantics Vocabulary 1.1",
    "the epub:type \"{}\" is deprecated",
    "Use a current term of the vocabulary, such as footnote or noteref, or an ARIA role."};

inline constexpr RuleWith<key::term> overlay_epub_type_in_content{
    "overlay-epub-type-in-content",
    "OPF-087",
    Severity::usage,
    "Structural Semantics Vocabulary 1.1",
    "the epub:type \"{}\" is meant for media overlays",
    "Remove the term: the HTML element says the same."};

inline constexpr RuleWith<key::term> unknown_epub_type{
    "unknown-epub-type",
    "OPF-088",
    Severity::usage,
    "EPUB 3.3 §C.2",
    "the epub:type \"{}\" is no term of the structural semantics vocabulary",
    "Check the spelling. A term of another vocabulary needs a prefix that epub:prefix declares."};

inline constexpr RuleWith<key::uri> epub_prefix_with_other_namespace{
    "epub-prefix-with-other-namespace",
    "HTM-010",
    Severity::usage,
    "EPUB 3.3 §C.2",
    "the prefix \"epub\" stands for \"{}\", not for EPUB's own namespace",
    "Write xmlns:epub=\"http://www.idpf.org/2007/ops\"."};

inline constexpr RuleWith<key::attribute> invalid_data_attribute_name{
    "invalid-data-attribute-name",
    "HTM_061",
    Severity::error,
    "HTML §3.2.6.6",
    "\"{}\" is no valid name for a data attribute",
    "After \"data-\", start with a letter, and use no capitals."};

inline constexpr RuleWith<key::attribute> empty_pronunciation{
    "empty-pronunciation",
    "HTM-007",
    Severity::warning,
    "EPUB 3 Text-to-Speech Enhancements 1.0",
    "the {} attribute is empty, so the text would not be spoken",
    "Give the pronunciation, or remove the attribute."};

inline constexpr RuleWith<key::attribute, key::uri> custom_attribute_in_reserved_namespace{
    "custom-attribute-in-reserved-namespace",
    "HTM_054",
    Severity::error,
    "EPUB 3.3 §6.1.3.5",
    "the custom attribute \"{}\" is in \"{}\", but the namespaces of w3.org and idpf.org are "
    "reserved",
    "Remove the attribute, or put it in a namespace of your own."};

inline constexpr RuleWith<key::element> discouraged_element{
    "discouraged-element",
    "HTM_055",
    Severity::usage,
    "EPUB 3.3 §6.1.4.3",
    "EPUB discourages the {} element",
    "Write relative URLs in place of base, use object in place of embed, and leave rp out."};

inline constexpr Rule svg_link_without_name{
    "svg-link-without-name",
    "ACC-011",
    Severity::usage,
    "SVG 2 §16.2",
    "this SVG link has no name that a screen reader could speak",
    "Put a title or text element in the link, or give it an aria-label attribute."};

inline constexpr Rule math_without_alternative{
    "math-without-alternative",
    "ACC-009",
    Severity::usage,
    "EPUB 3.3 §6.1.4.1",
    "this formula has no alternative for reading systems without MathML",
    "Give the math element an alttext attribute, or an annotation-xml element."};

inline constexpr RuleWith<key::element> xlink_href_without_href{
    "xlink-href-without-href",
    "HTM_062",
    Severity::usage,
    "SVG 2 §16.1.6",
    "this {} element has only xlink:href, which SVG 2 deprecates",
    "Add an href attribute with the same value."};

inline constexpr RuleWith<key::value, key::other_value> xlink_href_differs_from_href{
    "xlink-href-differs-from-href",
    "HTM_063",
    Severity::usage,
    "SVG 2 §16.1.6",
    "xlink:href is \"{}\", but href, which takes precedence, is \"{}\"",
    "Give both attributes the same value, or remove xlink:href."};

inline constexpr RuleWith<key::url, key::media_type> picture_source_without_type{
    "picture-source-without-type",
    "OPF-013",
    Severity::warning,
    "EPUB 3.3 §3.5.2.2",
    "the source \"{}\" does not give its type, \"{}\"",
    "Add the type attribute. HTML does not need it here, but EPUBCheck warns without it."};

}  // namespace octavo::rule
