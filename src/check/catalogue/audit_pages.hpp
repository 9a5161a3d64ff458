#pragma once

#include "check/catalogue/audit_kinds.hpp"

namespace octavo::rule {

inline constexpr Rule page_without_title{
    of_wcag(wcag::page_titled, Impact::serious, "page-without-title", "document-title",
            "the document has no title", "Name the chapter in the title element.")};

inline constexpr RuleWith<key::value> page_without_language{
    of_wcag(wcag::page_language, Impact::serious, "page-without-language", "html-has-lang",
            "the document does not say what language it is in",
            "Set xml:lang on the html element, and in EPUB 3 lang as well.")};

inline constexpr RuleWith<key::value> page_language_unknown{
    of_wcag(wcag::page_language, Impact::serious, "page-language-unknown", "html-lang-valid",
            R"("{}" does not start with the code of a language)",
            "Use a tag of BCP 47, such as en or pt-BR.")};

inline constexpr RuleWith<key::value, key::other_value> page_languages_differ{of_wcag(
    wcag::page_language, Impact::moderate, "page-languages-differ", "html-xml-lang-mismatch",
    R"(lang is "{}", but xml:lang is "{}")", "Give both the same value.")};

inline constexpr RuleWith<key::value> passage_language_unknown{
    of_wcag(wcag::part_language, Impact::serious, "passage-language-unknown", "valid-lang",
            R"("{}" does not start with the code of a language)",
            "Use a tag of BCP 47, such as en or pt-BR.")};

inline constexpr Rule page_refreshes_itself{
    of_wcag(wcag::timing, Impact::critical, "page-refreshes-itself", "meta-refresh",
            "the page replaces itself after a time, whether it has been read or not",
            "Remove the meta element.")};

inline constexpr Rule zoom_forbidden{
    of_wcag(wcag::resize_text, Impact::moderate, "zoom-forbidden", "meta-viewport",
            "the viewport keeps readers from doubling the size of the page",
            "Remove user-scalable and maximum-scale.")};

inline constexpr Rule zoom_limited{
    of_practice("WCAG 2.2 §1.4.4", Impact::minor, "zoom-limited", "meta-viewport-large",
                "the viewport allows less than a fivefold zoom", "Remove maximum-scale.")};

inline constexpr Rule text_blinks{of_wcag(wcag::pause, Impact::serious, "text-blinks", "blink",
                                          "a blink element cannot be stopped",
                                          "Use strong or em.")};

inline constexpr Rule text_scrolls{of_wcag(wcag::pause, Impact::serious, "text-scrolls", "marquee",
                                           "a marquee element cannot be stopped",
                                           "Use a paragraph.")};

inline constexpr RuleWith<key::number, key::other_number> heading_level_skipped{
    of_practice("HTML §4.3.11", Impact::moderate, "heading-level-skipped", "heading-order",
                "a heading of level {} follows one of level {}",
                "Go down one level at a time, and set the size with CSS.")};

inline constexpr RuleWith<key::stray> list_with_stray_content{of_wcag(
    wcag::relationships, Impact::serious, "list-with-stray-content", "list",
    "the list holds {} outside its items", "Move it into an li element, or out of the list.")};

inline constexpr Rule list_item_outside_list{
    of_wcag(wcag::relationships, Impact::serious, "list-item-outside-list", "listitem",
            "the list item is not directly inside a list", "Put it in a ul or an ol element.")};

inline constexpr RuleWith<key::stray> definitions_with_stray_content{
    of_wcag(wcag::relationships, Impact::serious, "definitions-with-stray-content",
            "definition-list", "the list of definitions holds {} outside its dt and dd elements",
            "Move it into one of them, or out of the list.")};

inline constexpr Rule definitions_without_pair{
    of_wcag(wcag::relationships, Impact::serious, "definitions-without-pair", "definition-list",
            "the list of definitions has no dt that a dd follows",
            "Give each term its dd. For a list of contents or an indent, use ol or CSS.")};

inline constexpr RuleWith<key::element> definition_outside_list{
    of_wcag(wcag::relationships, Impact::serious, "definition-outside-list", "dlitem",
            R"(the "{}" element is not inside a dl)", "Put it in one, or make a paragraph of it.")};

inline constexpr RuleWith<key::id> cell_names_no_header{
    of_wcag(wcag::relationships, Impact::serious, "cell-names-no-header", "td-headers-attr",
            R"(a cell's headers attribute has "{}", which is no other header cell of this table)",
            "List only the ids of th elements in the same table.")};

inline constexpr RuleWith<key::value> scope_unfit{
    of_practice("HTML §4.9.10", Impact::moderate, "scope-unfit", "scope-attr-valid",
                R"(scope="{}" has no meaning here)",
                "Put scope on th elements only, as row, col, rowgroup or colgroup.")};

inline constexpr Rule table_summary_repeats_caption{of_practice(
    "HTML §4.9.1", Impact::minor, "table-summary-repeats-caption", "table-duplicate-name",
    "the table's summary repeats its caption", "Remove the summary.")};

inline constexpr RuleWith<key::value> access_key_repeated{of_practice(
    "HTML §6.7.2", Impact::serious, "access-key-repeated", "accesskeys",
    R"(more than one element has the access key "{}")", "Give each its own, or remove them.")};

inline constexpr RuleWith<key::value> tab_order_forced{
    of_practice("HTML §6.6.3", Impact::serious, "tab-order-forced", "tabindex",
                R"(tabindex="{}" takes the element out of the reading order)",
                "Use 0, and put the elements in the order that you want.")};

inline constexpr RuleWith<key::value> autocomplete_unknown{
    of_wcag(wcag::input_purpose, Impact::serious, "autocomplete-unknown", "autocomplete-valid",
            R"(autocomplete="{}" names no purpose that HTML knows)",
            "Use one of its field names, such as email or given-name.")};

inline constexpr RuleWith<key::value, key::other_value, key::ratio, key::least_ratio>
    contrast_too_low{
        of_wcag(wcag::contrast, Impact::serious, "contrast-too-low", "color-contrast",
                "{} on {} has a contrast of {}:1, and text of this size needs {}:1",
                "Darken the one or lighten the other, or leave the colours to the reader.")};

inline constexpr RuleWith<key::ratio> link_told_by_colour_alone{
    of_wcag(wcag::use_of_color, Impact::serious, "link-told-by-colour-alone", "link-in-text-block",
            "only its colour sets the link off from the text around it, at a contrast of {}:1",
            "Underline it, or make that contrast at least 3:1.")};

inline constexpr RuleWith<key::property> spacing_forced{
    of_wcag(wcag::text_spacing, Impact::serious, "spacing-forced", "avoid-inline-spacing",
            "{} is tight and !important, so readers cannot widen it",
            "Remove !important from the style attribute.")};

inline constexpr RuleWith<key::quotation> title_is_file_name{
    of_wcag(wcag::page_titled, Impact::moderate, "title-is-file-name", "OCT-806",
            R"(the title "{}" looks like a file name or a placeholder)",
            "Give the name that a reader knows it by.")};

inline constexpr RuleWith<key::value, key::script_name> language_against_script{
    of_wcag(wcag::page_language, Impact::serious, "language-against-script", "OCT-807",
            R"(the language is given as "{}", but the text is in {} script)",
            "See which language the text is in: a screen reader picks its voice by this.")};

inline constexpr RuleWith<key::value> text_invisible{
    of_wcag(wcag::contrast, Impact::serious, "text-invisible", "OCT-808",
            "the text has the colour of its background, {}",
            "Look at the page. If the text is meant to be seen, give it another colour.")};

inline constexpr RuleWith<key::count, key::other_count> table_without_headers{
    of_wcag(wcag::relationships, Impact::moderate, "table-without-headers", "OCT-809",
            "this table of {} rows and {} columns has no header cell",
            "If it holds data, make th elements of its headers. If it is only for layout, give it "
            "role=\"presentation\".")};

}  // namespace octavo::rule
