#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// What a part of a dictionary lacks.
enum class DictionaryNeed : std::uint8_t { headword, part_of_speech, phrase, translation };
std::string words_for(DictionaryNeed need);

/// What claims to be a dictionary.
enum class DictionaryScope : std::uint8_t { book, collection };
std::string words_for(DictionaryScope scope);

/// Where a part of an index belongs.
enum class IndexPlace : std::uint8_t {
  index,
  headnotes,
  listing,
  entry_list,
  entry,
  entry_or_xref,
  entry_or_locators,
  entry_or_locator_list,
  xref
};
std::string words_for(IndexPlace place);

/// What a part of an index has to hold.
enum class IndexNeed : std::uint8_t {
  list_or_groups,
  one_headnotes_at_most,
  one_heading_at_most,
  one_list,
  some_entry,
  one_term,
  some_destination,
  one_list_at_most,
  one_locator_list_at_most,
  one_note_at_most,
  locators_together,
  one_kind_of_xref,
  some_locator,
  one_or_two_locators,
  term_or_category
};
std::string words_for(IndexNeed need);

/// What an element of region-based navigation has to hold.
enum class RegionModel : std::uint8_t { of_nav, of_item, of_spread };
std::string words_for(RegionModel model);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::DictionaryNeed> dictionary_need{"dictionary_need"};
inline constexpr Key<checker::DictionaryScope> dictionary_scope{"dictionary_scope"};
inline constexpr Key<checker::IndexPlace> index_place{"index_place"};
inline constexpr Key<checker::IndexNeed> index_need{"index_need"};
inline constexpr Key<checker::RegionModel> region_model{"region_model"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::term, key::element, key::choices> term_on_wrong_element{
    "term-on-wrong-element",
    "RSC-005",
    Severity::error,
    "EPUB Indexes 1.0; EPUB Dictionaries and Glossaries 1.0",
    "epub:type \"{}\" cannot be on <{}>, only on {}",
    "Move the type to such an element, or change the element."};

inline constexpr Rule dictionary_without_entries{
    "dictionary-without-entries",
    "RSC-005",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    "the dictionary has no article among its children",
    "Make each entry an article element, directly inside the dictionary."};

inline constexpr RuleWith<key::term, key::dictionary_need> dictionary_part_missing{
    "dictionary-part-missing", "RSC-005",
    Severity::error,           "EPUB Dictionaries and Glossaries 1.0",
    "this {} needs {}",        "Add the missing part, or take the epub:type off the element."};

inline constexpr Rule condensed_entry_misplaced{
    "condensed-entry-misplaced",
    "RSC-005",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    "a condensed entry has to be a child of an entry of a dictionary",
    "Move it directly into the article that it sums up."};

inline constexpr Rule condensed_entry_shown{"condensed-entry-shown",
                                            "RSC-005",
                                            Severity::error,
                                            "EPUB Dictionaries and Glossaries 1.0",
                                            "a condensed entry has to be hidden",
                                            "Add hidden=\"hidden\": only look-up windows show it."};

inline constexpr RuleWith<key::dictionary_scope> dictionary_content_missing{
    "dictionary-content-missing",
    "OPF-078",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    "no document of {} has epub:type \"dictionary\"",
    "Put the type on the body or section that holds the entries."};

inline constexpr Rule dictionary_not_declared{
    "dictionary-not-declared",
    "OPF-079",
    Severity::warning,
    "EPUB Dictionaries and Glossaries 1.0",
    "this is a dictionary, but the package has no dc:type \"dictionary\"",
    "Add <dc:type>dictionary</dc:type> to the metadata, with the rest that a dictionary needs."};

inline constexpr RuleWith<key::path> search_key_out_of_spine{
    "search-key-out-of-spine",
    "RSC-021",
    Severity::error,
    "EPUB Dictionaries and Glossaries 1.0",
    "the search key leads to \"{}\", which is not in the spine",
    "Point it at an entry in a content document of the spine."};

inline constexpr Rule index_missing{
    "index-missing",
    "RSC-005",
    Severity::error,
    "EPUB Indexes 1.0",
    "the package declares this document an index, but nothing in it has epub:type \"index\"",
    "Put the type on the body or section that holds the index."};

inline constexpr Rule index_not_on_body{
    "index-not-on-body",
    "RSC-005",
    Severity::error,
    "EPUB Indexes 1.0",
    "the document is an index and nothing else, so epub:type \"index\" belongs on its body",
    "Move the type to the body element."};

inline constexpr RuleWith<key::term, key::index_place> index_part_misplaced{
    "index-part-misplaced",
    "RSC-005",
    Severity::error,
    "EPUB Indexes 1.0",
    "\"{}\" has to be inside {}",
    "Move the element, or give the epub:type to the element around it."};

inline constexpr RuleWith<key::term, key::index_need> index_part_miscounted{
    "index-part-miscounted",
    "RSC-005",
    Severity::error,
    "EPUB Indexes 1.0",
    "this \"{}\" needs {}",
    "Add or remove the part. A ul counts as a list of entries, and its li elements as entries, "
    "without an epub:type."};

inline constexpr RuleWith<key::element> section_without_heading{
    "section-without-heading",
    "RSC-005",
    Severity::error,
    "EPUB for Education",
    "<{}> is a section of the book, and has no heading",
    "Add a heading, or name the section with aria-label."};

inline constexpr RuleWith<key::element, key::count> section_with_several_headings{
    "section-with-several-headings",
    "RSC-005",
    Severity::error,
    "EPUB for Education",
    "<{}> has {} headings of its own",
    "Start a section for each further heading, or make it a p with epub:type \"subtitle\" in a "
    "header."};

inline constexpr RuleWith<key::element> section_heading_empty{
    "section-heading-empty",
    "RSC-005",
    Severity::error,
    "EPUB for Education",
    "the heading of <{}> has no text",
    "Give it text, or alt text if it is an image."};

inline constexpr RuleWith<key::element> section_label_empty{
    "section-label-empty",
    "RSC-005",
    Severity::error,
    "EPUB for Education",
    "the aria-label of <{}> is empty",
    "Name the section in it, or remove it."};

inline constexpr RuleWith<key::element> section_label_repeats_heading{
    "section-label-repeats-heading",
    "RSC-005",
    Severity::error,
    "EPUB for Education",
    "the aria-label of <{}> only repeats its heading",
    "Remove the attribute."};

inline constexpr RuleWith<key::element> content_after_section{
    "content-after-section",
    "RSC-005",
    Severity::error,
    "EPUB for Education",
    "<{}> follows a section, where only sections may",
    "Move it into a section, or before the first."};

inline constexpr RuleWith<key::number, key::other_number> heading_rank_wrong{
    "heading-rank-wrong",
    "RSC-005",
    Severity::error,
    "EPUB for Education",
    "the heading has rank {}, but its depth calls for h{}",
    "Give headings one rank for each level of section."};

inline constexpr Rule heading_in_figure_or_quote{"heading-in-figure-or-quote",
                                                 "RSC-005",
                                                 Severity::error,
                                                 "EPUB for Education",
                                                 "a figure or blockquote may not hold a heading",
                                                 "Use a figcaption or a paragraph."};

inline constexpr Rule subtitle_outside_header{
    "subtitle-outside-header",
    "RSC-005",
    Severity::error,
    "EPUB for Education",
    "the subtitle and its heading are not in a header element",
    "Put a header element around both."};

inline constexpr Rule page_breaks_without_list{
    "page-breaks-without-list",
    "NAV-003",
    Severity::error,
    "EPUB for Education",
    "the book has page breaks, but its navigation document has no page list",
    "Add a nav element with epub:type \"page-list\" that links to each page."};

inline constexpr Rule page_breaks_without_source{
    "page-breaks-without-source",
    "OPF-066",
    Severity::error,
    "EPUB for Education",
    "the book has page breaks, but does not say from which edition",
    "Add a dc:source, refined by a source-of property with the value \"pagination\"."};

inline constexpr RuleWith<key::count, key::other_count> toc_lacks_sections{
    "toc-lacks-sections",
    "NAV-004",
    Severity::usage,
    "EPUB for Education",
    "the book has {} sections, and its table of contents {} links",
    "List each section in the table of contents."};

inline constexpr Rule audio_without_list{"audio-without-list",
                                         "NAV-005",
                                         Severity::usage,
                                         "EPUB for Education",
                                         "the book has audio, but no list of it",
                                         "Add a nav element with epub:type \"loa\"."};

inline constexpr Rule figures_without_list{"figures-without-list",
                                           "NAV-006",
                                           Severity::usage,
                                           "EPUB for Education",
                                           "the book has figures, but no list of them",
                                           "Add a nav element with epub:type \"loi\"."};

inline constexpr Rule tables_without_list{"tables-without-list",
                                          "NAV-007",
                                          Severity::usage,
                                          "EPUB for Education",
                                          "the book has tables, but no list of them",
                                          "Add a nav element with epub:type \"lot\"."};

inline constexpr Rule video_without_list{"video-without-list",
                                         "NAV-008",
                                         Severity::usage,
                                         "EPUB for Education",
                                         "the book has video, but no list of it",
                                         "Add a nav element with epub:type \"lov\"."};

inline constexpr Rule microdata_without_rdfa{
    "microdata-without-rdfa",
    "HTM-051",
    Severity::warning,
    "EPUB for Education",
    "the book uses microdata, but no RDFa",
    "Express the same in RDFa Lite, which the profile prefers."};

inline constexpr Rule data_nav_without_type{
    "data-nav-without-type",
    "RSC-005",
    Severity::error,
    "EPUB Region-Based Navigation 1.0",
    "a nav element of a data navigation document needs an epub:type",
    "Say which kind of navigation it is, such as \"region-based\"."};

inline constexpr Rule regions_outside_data_nav{
    "regions-outside-data-nav",
    "HTM-052",
    Severity::error,
    "EPUB Region-Based Navigation 1.0",
    "epub:type \"region-based\" may only be on a nav element of the data navigation document",
    "Move the regions to a document whose item has the property \"data-nav\"."};

inline constexpr RuleWith<key::element, key::region_model> region_list_malformed{
    "region-list-malformed",
    "RSC-005",
    Severity::error,
    "EPUB Region-Based Navigation 1.0",
    "in region-based navigation, <{}> has to hold {}",
    "Give each region an li with an a element, or a span of two for a region across a spread."};

inline constexpr Rule region_with_label{"region-with-label",
                                        "RSC-017",
                                        Severity::warning,
                                        "EPUB Region-Based Navigation 1.0",
                                        "the link to a region should have no text",
                                        "Remove the text: reading systems do not show it."};

inline constexpr RuleWith<key::path> region_in_reflowable_document{
    "region-in-reflowable-document",
    "NAV-009",
    Severity::error,
    "EPUB Region-Based Navigation 1.0",
    "the region is in \"{}\", which is no fixed-layout document",
    "Point at a pre-paginated document of the spine."};

}  // namespace octavo::rule
