#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::rule {

inline constexpr RuleWith<key::value, key::other_value> ncx_identifier_mismatch{
    "ncx-identifier-mismatch",
    "NCX-001",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "the dtb:uid of the NCX is \"{}\", but the book's identifier is \"{}\"",
    "Copy the unique identifier from the package document into the dtb:uid meta element."};

inline constexpr Rule padded_ncx_identifier{
    "padded-ncx-identifier",
    "NCX-004",
    Severity::usage,
    "OPF 2.0.1 §2.4.1",
    "the dtb:uid of the NCX has whitespace around it",
    "Remove the whitespace: some reading systems compare the identifiers exactly."};

inline constexpr Rule empty_ncx_label{"empty-ncx-label",
                                      "NCX-006",
                                      Severity::usage,
                                      "OPF 2.0.1 §2.4.1",
                                      "this label of the NCX is empty",
                                      "Give it the text that the table of contents should show."};

inline constexpr RuleWith<key::id> duplicate_ncx_id{
    "duplicate-ncx-id",
    "RSC-005",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "more than one element of the NCX has the id \"{}\"",
    "Give each element an id of its own."};

inline constexpr RuleWith<key::value, key::other_value> repeated_page_target{
    "repeated-page-target",
    "RSC-005",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "more than one pageTarget has the type \"{}\" and the value \"{}\"",
    "List each page once."};

inline constexpr RuleWith<key::element, key::value> repeated_ncx_label_language{
    "repeated-ncx-label-language",
    "RSC-005",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "more than one {} of this element is in the language \"{}\"",
    "Keep one for each language."};

inline constexpr RuleWith<key::value> play_order_not_a_number{
    "play-order-not-a-number",
    "RSC-005",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "the playOrder \"{}\" is no whole number",
    "Number the entries from 1 in reading order, or remove every playOrder attribute."};

inline constexpr Rule play_order_without_one{
    "play-order-without-one",
    "RSC-005",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "no entry has the playOrder 1",
    "Number the entries from 1 in reading order, or remove every playOrder attribute."};

inline constexpr RuleWith<key::number, key::other_number> gap_in_play_order{
    "gap-in-play-order",
    "RSC-005",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "this entry has the playOrder {}, but none has {}",
    "Number the entries without gaps, or remove every playOrder attribute."};

inline constexpr RuleWith<key::number> shared_play_order{
    "shared-play-order",
    "RSC-005",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "entries that lead to different places share the playOrder {}",
    "Give each target a number of its own, or remove every playOrder attribute."};

inline constexpr RuleWith<key::url> split_play_order{
    "split-play-order",
    "RSC-005",
    Severity::error,
    "OPF 2.0.1 §2.4.1",
    "the entries that lead to \"{}\" differ in their playOrder",
    "Give entries with the same target the same number, or remove every playOrder attribute."};

inline constexpr Rule outdated_ncx{
    "outdated-ncx",        "OBS-001",
    Severity::usage,       "EPUB 3.4 §5.9",
    "the NCX is outdated", "Keep it only for reading systems that know nothing but EPUB 2."};

}  // namespace octavo::rule
