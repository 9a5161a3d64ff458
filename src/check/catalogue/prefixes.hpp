#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::rule {

inline constexpr RuleWith<key::prefix> prefix_outer_whitespace{
    "prefix-outer-whitespace",
    "OPF-004",
    Severity::warning,
    "EPUB 3.3 §D.1.4",
    "the prefix attribute starts or ends with whitespace",
    "Remove the whitespace at both ends of the value."};

inline constexpr RuleWith<key::prefix> prefix_empty{
    "prefix-empty",
    "OPF-004a",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    "a mapping in the prefix attribute has no prefix before its colon",
    "Write each mapping as a prefix, a colon, a space and a URL."};

inline constexpr RuleWith<key::prefix> prefix_not_a_name{
    "prefix-not-a-name",
    "OPF-004b",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(the prefix "{}" is not an XML name)",
    "Start the prefix with a letter, and go on with letters, digits, hyphens or full stops."};

inline constexpr RuleWith<key::prefix> prefix_without_colon{
    "prefix-without-colon",
    "OPF-004c",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(no colon stands straight after the prefix "{}")",
    "Write each mapping as a prefix, a colon, a space and a URL."};

inline constexpr RuleWith<key::prefix> prefix_without_space{
    "prefix-without-space",
    "OPF-004d",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(no space stands between "{}:" and its URL)",
    "Put a space after the colon."};

inline constexpr RuleWith<key::prefix> prefix_odd_space_before_url{
    "prefix-odd-space-before-url",
    "OPF-004e",
    Severity::warning,
    "EPUB 3.3 §D.1.4",
    R"(whitespace other than spaces stands between "{}:" and its URL)",
    "Use a plain space after the colon.",
    true};

inline constexpr RuleWith<key::prefix> prefix_odd_space_after_url{
    "prefix-odd-space-after-url",
    "OPF-004f",
    Severity::warning,
    "EPUB 3.3 §D.1.4",
    R"(an unusual space character follows the URL of the prefix "{}")",
    "Separate mappings with plain spaces, tabs or line breaks.",
    true};

inline constexpr RuleWith<key::prefix> prefix_without_url{
    "prefix-without-url",
    "OPF-005",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(the prefix "{}" is given no URL)",
    "Add the URL of its vocabulary, or remove the prefix."};

inline constexpr RuleWith<key::prefix, key::uri> prefix_url_invalid{
    "prefix-url-invalid",
    "OPF-006",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(the prefix "{}" is mapped to "{}", which is not a valid URL)",
    "Copy the URL from the documentation of the vocabulary."};

inline constexpr RuleWith<key::prefix, key::uri> prefix_reserved_overridden{
    "prefix-reserved-overridden",
    "OPF-007",
    Severity::warning,
    "EPUB 3.3 §D.1.5",
    R"(the reserved prefix "{}" is given another meaning than {})",
    "Remove the declaration, since a reserved prefix needs none, or choose another prefix."};

inline constexpr Rule prefix_underscore{
    "prefix-underscore",
    "OPF-007a",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(the prefix "_" is kept for RDFa, and cannot be declared)",
    "Choose another prefix."};

inline constexpr RuleWith<key::prefix> prefix_for_default_vocabulary{
    "prefix-for-default-vocabulary",
    "OPF-007b",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(the prefix "{}" is mapped to a default vocabulary)",
    "Remove the declaration, and write the terms of that vocabulary without a prefix."};

inline constexpr RuleWith<key::prefix> prefix_for_dublin_core_elements{
    "prefix-for-dublin-core-elements",
    "OPF-007c",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(the prefix "{}" is mapped to the namespace of the Dublin Core elements)",
    "Remove the declaration. Use elements such as dc:title, or the reserved prefix dcterms."};

inline constexpr RuleWith<key::property> property_malformed{
    "property-malformed",
    "OPF-026",
    Severity::error,
    "EPUB 3.3 §D.1.2",
    R"(the property "{}" lacks a prefix before its colon, or a name after it)",
    "Write a name alone, or a prefix, a colon and a name."};

inline constexpr RuleWith<key::prefix, key::property> prefix_undeclared{
    "prefix-undeclared",
    "OPF-028",
    Severity::error,
    "EPUB 3.3 §D.1.4",
    R"(the prefix "{}" of "{}" is not declared)",
    "Declare it in the prefix attribute of the root element (epub:prefix outside the package "
    "document), or mend its spelling."};

inline constexpr RuleWith<key::prefix> prefix_deprecated{
    "prefix-deprecated",
    "OPF-086c",
    Severity::warning,
    "EPUB 3.4, Deprecated features",
    R"(the reserved prefix "{}" is deprecated)",
    "Declare a prefix of your own for that vocabulary, or do without its terms."};

}  // namespace octavo::rule
