#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::rule {

inline constexpr RuleWith<key::url, key::reason> invalid_url{
    "invalid-url",
    "RSC-020",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "\"{}\" is not a valid URL: {}",
    "Correct the URL. Write a space as %20, and part folders with / and never with \\."};

inline constexpr RuleWith<key::url> url_leaves_container{
    "url-leaves-container",
    "RSC-026",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "the URL \"{}\" leads out of the book",
    "Give the way from this file to the other: no / at the start, and no more ../ than there are "
    "folders to leave."};

inline constexpr RuleWith<key::url> file_url{
    "file-url",
    "RSC-030",
    Severity::error,
    "EPUB 3.3 §3.8",
    "the URL \"{}\" names a file on one computer, which readers will not have",
    "Put the file into the book, list it in the manifest, and refer to it by a relative URL."};

inline constexpr RuleWith<key::url> query_in_relative_url{
    "query-in-relative-url",
    "RSC-033",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "the URL \"{}\" has a query, though it leads to a file in the book",
    "Remove the ? and what follows it."};

inline constexpr RuleWith<key::url> overlooked_url_leaves_container{
    "overlooked-url-leaves-container",
    "OCT-020",
    Severity::warning,
    "EPUB 3.3 §4.2.5",
    "the URL \"{}\" leads out of the book",
    "Give the way from this file to the other: no / at the start, and no more ../ than there are "
    "folders to leave. EPUBCheck overlooks this after an absolute URL in the same file.",
    true};

inline constexpr RuleWith<key::url> overlooked_query_in_relative_url{
    "overlooked-query-in-relative-url",
    "OCT-021",
    Severity::warning,
    "EPUB 3.3 §4.2.5",
    "the URL \"{}\" has a query, though it leads to a file in the book",
    "Remove the ? and what follows it. EPUBCheck overlooks this after an absolute URL in the same "
    "file.",
    true};

inline constexpr Rule empty_hyperlink{
    "empty-hyperlink",
    "HTM-045",
    Severity::usage,
    "HTML §4.6.1",
    "this link has an empty href, so it leads to its own document",
    "Give the link a target, or remove the href attribute."};

inline constexpr Rule hyperlink_to_data_url{
    "hyperlink-to-data-url",
    "RSC-029",
    Severity::error,
    "EPUB 3.3 §3.7",
    "a link cannot open a data URL",
    "Save the content as a document of the book, and link to that."};

inline constexpr RuleWith<key::url, key::value> unregistered_url_scheme{
    "unregistered-url-scheme",
    "HTM-025",
    Severity::warning,
    "RFC 7595",
    "the link \"{}\" has the scheme \"{}\", which reading systems may not know",
    "Check the spelling before the colon. Most links out of a book start with https: or mailto:."};

inline constexpr RuleWith<key::url, key::value> unregistered_scheme_in_dtbook{
    "unregistered-scheme-in-dtbook",
    "OPF-021",
    Severity::warning,
    "RFC 7595",
    "the external link \"{}\" has the scheme \"{}\", which reading systems may not know",
    "Check the spelling before the colon. Most links out of a book start with https: or mailto:."};

inline constexpr RuleWith<key::url> remote_url_in_epub2_style{
    "remote-url-in-epub2-style",
    "OPF-014",
    Severity::error,
    "OPF 2.0.1 §2.3",
    "the style uses \"{}\", but EPUB 2 has no way to declare a remote resource",
    "Put a copy into the book, and refer to that."};

inline constexpr RuleWith<key::attribute> paint_url_quoted{
    "paint-url-quoted",
    "RSC-007",
    Severity::error,
    "SVG 2 §13.2",
    "SVG allows the quotes in the url() of {}, but EPUBCheck takes them for a part of the file "
    "name",
    "Remove the quotes: url(#id)."};

inline constexpr RuleWith<key::attribute> paint_url_quoted_invalid{
    "paint-url-quoted-invalid",
    "RSC-020",
    Severity::error,
    "SVG 2 §13.2",
    "SVG allows the quotes in the url() of {}, but EPUBCheck takes them for a part of the URL",
    "Remove the quotes: url(#id)."};

}  // namespace octavo::rule
