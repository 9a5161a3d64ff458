#pragma once

#include "check/catalogue/audit_kinds.hpp"

namespace octavo::rule {

inline constexpr RuleWith<key::proven> access_mode_missing{
    of_epub("EPUB Accessibility 1.1 §2.2", Impact::serious, "access-mode-missing",
            "metadata-accessmode", "the metadata does not say by which senses the book is read{}",
            "Add schema:accessMode, as with `octavo meta --access-mode`.")};

inline constexpr RuleWith<key::proven> sufficient_modes_missing{
    of_epub("EPUB Accessibility 1.1 §2.2", Impact::moderate, "sufficient-modes-missing",
            "metadata-accessmodesufficient", "the metadata does not say which senses are enough{}",
            "Add schema:accessModeSufficient, as with `octavo meta --access-mode-sufficient`.")};

inline constexpr RuleWith<key::proven> features_missing{
    of_epub("EPUB Accessibility 1.1 §2.2", Impact::serious, "features-missing",
            "metadata-accessibilityfeature", "the metadata lists no feature of accessibility{}",
            "Add schema:accessibilityFeature, as with `octavo meta --accessibility-feature`.")};

inline constexpr Rule hazards_missing{
    of_epub("EPUB Accessibility 1.1 §2.2", Impact::serious, "hazards-missing",
            "metadata-accessibilityhazard",
            "the metadata does not say whether anything flashes, moves or sounds",
            "Look through the book, and say so with `octavo meta --accessibility-hazard`.")};

inline constexpr Rule accessibility_summary_missing{of_epub(
    "EPUB Accessibility 1.1 §2.2", Impact::moderate, "accessibility-summary-missing",
    "metadata-accessibilitysummary", "the metadata has no summary of the book's accessibility",
    "Say what the other metadata cannot, with `octavo meta --accessibility-summary`.")};

inline constexpr RuleWith<key::value, key::suggestion> access_mode_unknown{of_epub(
    "EPUB Accessibility 1.1 §2.2", Impact::minor, "access-mode-unknown",
    "metadata-accessmode-invalid", R"("{}" is no access mode{})",
    "Give one term of the schema.org vocabulary in each element, such as textual or visual.")};

inline constexpr RuleWith<key::value, key::suggestion> sufficient_mode_unknown{
    of_epub("EPUB Accessibility 1.1 §2.2", Impact::minor, "sufficient-mode-unknown",
            "metadata-accessmodesufficient-invalid", R"("{}" is no sufficient access mode{})",
            "List auditory, tactile, textual or visual, with commas between them.")};

inline constexpr RuleWith<key::value, key::suggestion> feature_unknown{
    of_epub("EPUB Accessibility 1.1 §2.2", Impact::minor, "feature-unknown",
            "metadata-accessibilityfeature-invalid", R"("{}" is no feature of accessibility{})",
            "Give one term of the schema.org vocabulary in each element. Capitals matter.")};

inline constexpr RuleWith<key::value, key::other_value> features_contradict{
    of_epub("EPUB Accessibility 1.1 §2.2", Impact::moderate, "features-contradict",
            "metadata-accessibilityfeature-invalid", R"(the feature "{}" contradicts "{}")",
            "Remove the one that is not true.")};

inline constexpr RuleWith<key::value, key::suggestion> hazard_unknown{of_epub(
    "EPUB Accessibility 1.1 §2.2", Impact::minor, "hazard-unknown",
    "metadata-accessibilityhazard-invalid", R"("{}" is no hazard{})",
    "Give one term of the schema.org vocabulary in each element, such as none or flashing.")};

inline constexpr RuleWith<key::value, key::other_value> hazards_contradict{of_epub(
    "EPUB Accessibility 1.1 §2.2", Impact::moderate, "hazards-contradict",
    "metadata-accessibilityhazard-invalid", R"(the hazard "{}" cannot stand beside "{}")",
    "Give none or unknown alone, or else one value for each of flashing, motion and sound.")};

inline constexpr RuleWith<key::value> conformance_claim_malformed{
    of_epub("EPUB Accessibility 1.1 §3.5.2", Impact::moderate, "conformance-claim-malformed",
            "metadata-conformsto-invalid", R"("{}" is not the form of a claim of conformance)",
            "Write it as \"EPUB Accessibility 1.1 - WCAG 2.2 Level AA\", with your own version and "
            "level.")};

inline constexpr RuleWith<key::value> page_markers_claimed_in_vain{
    of_epub("EPUB Accessibility 1.1 §3.4.1", Impact::moderate, "page-markers-claimed-in-vain",
            "metadata-accessibilityFeature-printPageNumbers-nopagebreaks",
            R"(the metadata claims "{}", but no page break is marked)",
            "Mark the page breaks, or remove the claim.")};

inline constexpr RuleWith<key::value> page_list_claimed_in_vain{
    of_epub("EPUB Accessibility 1.1 §3.4.1", Impact::moderate, "page-list-claimed-in-vain",
            "metadata-accessibilityFeature-printPageNumbers-nopagelist",
            R"(the metadata claims "{}", but the book has no page list)",
            "Add a page list, or remove the claim.")};

inline constexpr RuleWith<key::value> package_without_language{
    of_wcag(wcag::page_language, Impact::serious, "package-without-language", "epub-lang",
            "the package document does not say what language its metadata is in",
            "Set xml:lang on the package element.")};

inline constexpr Rule book_without_title{
    of_wcag(wcag::page_titled, Impact::serious, "book-without-title", "epub-title",
            "the book has no title", "Give it one, as with `octavo meta --title`.")};

inline constexpr Rule page_source_missing{of_epub(
    "EPUB Accessibility 1.1 §3.4.1", Impact::serious, "page-source-missing", "epub-pagesource",
    "the book has a page list, but does not say which edition the pages are from",
    "Name the edition in a pageBreakSource property.")};

inline constexpr RuleWith<key::url> page_link_broken{of_epub(
    "EPUB Accessibility 1.1 §3.4.1", Impact::serious, "page-link-broken", "epub-pagelist-broken",
    R"(the page list's link to "{}" leads to no place in the reading order)",
    "Point it at the id of the page break.")};

inline constexpr RuleWith<key::url> page_link_to_no_break{of_epub(
    "EPUB Accessibility 1.1 §3.4.1", Impact::minor, "page-link-to-no-break", "epub-pagelist-broken",
    R"(the page list's link to "{}" leads to something that is no page break)",
    R"(Give the target role="doc-pagebreak", or point the link at the page break.)")};

inline constexpr RuleWith<key::id> page_break_not_listed{
    of_epub("EPUB Accessibility 1.1 §3.4.1", Impact::serious, "page-break-not-listed",
            "epub-pagelist-missing-pagebreak", R"(the page break "{}" is not in the page list)",
            "Add a link to it to the page-list nav.")};

inline constexpr RuleWith<key::id> page_break_not_narrated{of_epub(
    "EPUB Accessibility 1.1 §3.4.2", Impact::serious, "page-break-not-narrated",
    "epub-pagelist-mediaoverlays", R"(the media overlay does not mark the page break "{}" as one)",
    R"(Give it a par with epub:type="pagebreak", so that listeners can find it or skip it.)")};

inline constexpr RuleWith<key::url> contents_out_of_order{of_epub(
    "EPUB Accessibility Techniques 1.1", Impact::serious, "contents-out-of-order", "epub-toc-order",
    R"(the entry for "{}" leads to a place before that of the entry above it)",
    "Put the table of contents in the order of the book.")};

inline constexpr RuleWith<key::url> contents_entry_outside_order{
    of_epub("EPUB Accessibility Techniques 1.1", Impact::serious, "contents-entry-outside-order",
            "epub-toc-order", R"(the entry for "{}" leads to no place in the reading order)",
            "Point it at a document of the spine, and at an id that is there.")};

inline constexpr RuleWith<key::value, key::reason> claim_against_content{
    of_epub("EPUB Accessibility 1.1 §2.2", Impact::serious, "claim-against-content", "OCT-810",
            R"(the metadata claims "{}", but {})",
            "Shops show this claim to buyers. See whether it is true, and remove it if not.")};

inline constexpr Rule claim_without_certifier{
    of_epub("EPUB Accessibility 1.1 §3.5.3", Impact::moderate, "claim-without-certifier", "OCT-811",
            "the book claims conformance, but does not say who evaluated it",
            "Name them in a11y:certifiedBy. It may be the publisher.")};

inline constexpr RuleWith<key::quotation, key::reason> page_list_out_of_order{
    of_epub("EPUB Accessibility 1.1 §3.4.1", Impact::moderate, "page-list-out-of-order", "OCT-812",
            R"(the page list's entry "{}" {})", "Compare the list with the book's pages.")};

inline constexpr RuleWith<key::reason> audited_as_recovered{
    of_epub("EPUB 3.3 §3.9", Impact::moderate, "audited-as-recovered", "OCT-813",
            "the file is audited as it was recovered: {}",
            "Reading systems may make something else of it, and columns may be off. Run `octavo "
            "fix`, and audit again.")};

inline constexpr RuleWith<key::reason> not_audited{
    of_epub("EPUB Accessibility 1.1 §3.3", Impact::serious, "not-audited", "OCT-814",
            "the content of this file was not audited: {}",
            "Have a person look at it, or audit a sound copy without encryption.")};

}  // namespace octavo::rule
