#pragma once

#include "check/catalogue/audit_kinds.hpp"

namespace octavo::rule {

inline constexpr Rule image_without_alt{
    of_wcag(wcag::non_text_content, Impact::critical, "image-without-alt", "image-alt",
            "the image has no text alternative",
            R"(Say in alt what it shows, or write alt="" if it is only decoration.)")};

inline constexpr Rule image_role_without_name{
    of_wcag(wcag::non_text_content, Impact::serious, "image-role-without-name", "role-img-alt",
            "the element stands for an image, and has no text alternative",
            "Say in aria-label what it shows.")};

inline constexpr Rule svg_without_name{of_wcag(
    wcag::non_text_content, Impact::serious, "svg-without-name", "svg-img-alt",
    "the drawing has no text alternative", "Give it a title element that says what it shows.")};

inline constexpr Rule object_without_name{
    of_wcag(wcag::non_text_content, Impact::serious, "object-without-name", "object-alt",
            "the object has no text alternative", "Put text inside it, or give it an aria-label.")};

inline constexpr Rule image_button_without_name{of_wcag(
    wcag::non_text_content, Impact::critical, "image-button-without-name", "input-image-alt",
    "the image button has no text alternative", "Say in alt what it does.")};

inline constexpr Rule area_without_name{
    of_wcag(wcag::link_purpose, Impact::critical, "area-without-name", "area-alt",
            "this part of the image map has no text alternative", "Say in alt where it leads.")};

inline constexpr Rule link_without_name{of_wcag(
    wcag::link_purpose, Impact::serious, "link-without-name", "link-name", "the link has no text",
    "Give it words, or its image an alt. An anchor that is only a target needs no href.")};

inline constexpr Rule button_without_name{
    of_wcag(wcag::name_role_value, Impact::critical, "button-without-name", "button-name",
            "the button has no text", "Give it words, or an aria-label.")};

inline constexpr Rule input_button_without_name{
    of_wcag(wcag::name_role_value, Impact::critical, "input-button-without-name",
            "input-button-name", "the button has no text", "Give it a value.")};

inline constexpr Rule field_without_label{
    of_wcag(wcag::name_role_value, Impact::critical, "field-without-label", "label",
            "the field has no label", "Tie a label element to it.")};

inline constexpr Rule select_without_label{
    of_wcag(wcag::name_role_value, Impact::critical, "select-without-label", "select-name",
            "the list of choices has no label", "Tie a label element to it.")};

inline constexpr Rule field_with_only_a_title{
    of_practice("HTML §3.2.6.1", Impact::serious, "field-with-only-a-title", "label-title-only",
                "the field has only a tooltip or a description for its label",
                "Tie a label element to it, which everyone can see.")};

inline constexpr Rule frame_without_name{
    of_wcag(wcag::name_role_value, Impact::serious, "frame-without-name", "frame-title",
            "the frame has no title", "Say in a title attribute what is in it.")};

inline constexpr Rule summary_without_name{
    of_wcag(wcag::name_role_value, Impact::serious, "summary-without-name", "summary-name",
            "the summary has no text", "Say in it what opens.")};

inline constexpr RuleWith<key::role> command_without_name{
    of_wcag(wcag::name_role_value, Impact::serious, "command-without-name", "aria-command-name",
            "the {} has no name", "Give it words, or an aria-label.")};

inline constexpr RuleWith<key::role> field_role_without_name{of_wcag(
    wcag::name_role_value, Impact::serious, "field-role-without-name", "aria-input-field-name",
    "the {} has no name", "Give it an aria-label, or point aria-labelledby at its label.")};

inline constexpr RuleWith<key::role> toggle_without_name{
    of_wcag(wcag::name_role_value, Impact::serious, "toggle-without-name", "aria-toggle-field-name",
            "the {} has no name", "Give it words, or an aria-label.")};

inline constexpr RuleWith<key::role> meter_without_name{
    of_wcag(wcag::non_text_content, Impact::serious, "meter-without-name", "aria-meter-name",
            "the {} has no name", "Say in aria-label what it measures.")};

inline constexpr RuleWith<key::role> progress_without_name{of_wcag(
    wcag::non_text_content, Impact::serious, "progress-without-name", "aria-progressbar-name",
    "the {} has no name", "Say in aria-label what is in progress.")};

inline constexpr RuleWith<key::role> tooltip_without_name{
    of_wcag(wcag::name_role_value, Impact::serious, "tooltip-without-name", "aria-tooltip-name",
            "the {} has no text", "Give it words, or remove it.")};

inline constexpr RuleWith<key::role> dialog_without_name{
    of_practice("WAI-ARIA 1.2 §5.2.8", Impact::serious, "dialog-without-name", "aria-dialog-name",
                "the {} has no name", "Point aria-labelledby at its heading.")};

inline constexpr RuleWith<key::role> tree_item_without_name{
    of_practice("WAI-ARIA 1.2 §5.2.8", Impact::serious, "tree-item-without-name",
                "aria-treeitem-name", "the {} has no text", "Give it words, or an aria-label.")};

inline constexpr Rule heading_without_text{
    of_practice("HTML §4.3.6", Impact::minor, "heading-without-text", "empty-heading",
                "the heading has no text",
                "Give it words, or its image an alt. For space alone, use a margin.")};

inline constexpr Rule table_header_without_text{
    of_practice("HTML §4.9.10", Impact::minor, "table-header-without-text", "empty-table-header",
                "the header cell has no text", "Give it words, or make a td of it.")};

inline constexpr Rule page_break_without_label{
    of_epub("EPUB Accessibility 1.1 §3.4.1", Impact::moderate, "page-break-without-label",
            "pagebreak-label", "the page break does not say which page begins",
            "Give the page's number in aria-label.")};

inline constexpr RuleWith<key::quotation> alt_repeats_text{
    of_practice("HTML §4.8.4.4", Impact::minor, "alt-repeats-text", "image-redundant-alt",
                R"(the alt text "{}" repeats the text beside it, so it is read twice)",
                R"(Describe what the image adds, or write alt="".)")};

inline constexpr RuleWith<key::quotation> alt_is_file_name{
    of_wcag(wcag::non_text_content, Impact::serious, "alt-is-file-name", "OCT-801",
            R"(the alt text "{}" looks like the name of a file)",
            "Look at the image, and say what it shows.")};

inline constexpr RuleWith<key::quotation> alt_is_placeholder{
    of_wcag(wcag::non_text_content, Impact::serious, "alt-is-placeholder", "OCT-802",
            R"(the alt text "{}" looks like a placeholder)",
            R"(Look at the image, and say what it shows. Write alt="" if it is only decoration.)")};

inline constexpr Rule svg_picture_without_name{of_wcag(
    wcag::non_text_content, Impact::serious, "svg-picture-without-name", "OCT-803",
    "the SVG picture has no text alternative",
    R"(Give the svg role="img" and a title element, or role="none" if it is only decoration.)")};

inline constexpr RuleWith<key::quotation> link_text_says_nothing{of_wcag(
    wcag::link_purpose, Impact::minor, "link-text-says-nothing", "OCT-804",
    R"(the link says only "{}")",
    "See whether its sentence tells where it leads. Best name the target in the link itself.")};

inline constexpr Rule video_without_captions{
    of_wcag(wcag::captions, Impact::serious, "video-without-captions", "OCT-805",
            "the video has no track of captions",
            "Watch it. Unless it is silent or has captions in the picture, add a track element.")};

}  // namespace octavo::rule
