#pragma once

#include "octavo/rule.hpp"

namespace octavo::rule {

inline constexpr Rule invalid_url{
    "invalid-url",
    "RSC-020",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "\"{}\" is not a valid URL: {}",
    "Correct the URL. Write a space as %20, and part folders with / and never with \\."};

inline constexpr Rule url_leaves_container{
    "url-leaves-container",
    "RSC-026",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "the URL \"{}\" leads out of the book",
    "Give the way from this file to the other: no / at the start, and no more ../ than there are "
    "folders to leave."};

inline constexpr Rule file_url{
    "file-url",
    "RSC-030",
    Severity::error,
    "EPUB 3.3 §3.8",
    "the URL \"{}\" names a file on one computer, which readers will not have",
    "Put the file into the book, list it in the manifest, and refer to it by a relative URL."};

inline constexpr Rule query_in_relative_url{
    "query-in-relative-url",
    "RSC-033",
    Severity::error,
    "EPUB 3.3 §4.2.5",
    "the URL \"{}\" has a query, though it leads to a file in the book",
    "Remove the ? and what follows it."};

}  // namespace octavo::rule
