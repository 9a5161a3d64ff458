#pragma once

#include "check/catalogue/keys.hpp"
#include "check/grammar/expected.hpp"

// The ways in which any XML file can depart from its grammar.
namespace octavo::rule {

inline constexpr RuleWith<key::element, key::alternative> element_unknown{
    "element-unknown",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §3.9",
    "<{}> is not an element of this kind of document; {}",
    "Check its spelling and its namespace. Elements that only set the look, such as <center> and "
    "<font>, give way to <div> or <span> with CSS, and EPUB 2 lacks those that came with HTML 5."};

inline constexpr RuleWith<key::element, key::parent, key::expected> element_misplaced{
    "element-misplaced",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §3.9",
    "<{}> is not allowed {}; {}",
    "Move the element, wrap it in one that is allowed here, or close its parent before it. It may "
    "also be out of order, or one too many."};

inline constexpr RuleWith<key::element, key::needed> element_too_early{
    "element-too-early",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §3.9",
    "<{}> comes too early: {} has to come before it",
    "Add the missing element, or put the elements in the order that is required."};

inline constexpr RuleWith<key::element, key::needed> element_incomplete{
    "element-incomplete",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §3.9",
    "<{}> ends too soon: it still needs {}",
    "Add what is missing, or remove the element if it has nothing to hold."};

inline constexpr RuleWith<key::element, key::quotation, key::value_type> element_text_invalid{
    "element-text-invalid",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §3.9",
    "<{}> cannot hold \"{}\"; expected {}",
    "Give the element text of the kind that is expected."};

inline constexpr RuleWith<key::quotation, key::parent, key::expected> text_misplaced{
    "text-misplaced",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §3.9",
    "the text \"{}\" is not allowed {}; {}",
    "Wrap the text in an element that may hold it, such as <p> or <li>, or remove it."};

inline constexpr RuleWith<key::attribute, key::element, key::meant_attribute> attribute_not_allowed{
    "attribute-not-allowed",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §3.9",
    "the attribute {} is not allowed on this <{}>{}",
    "Remove the attribute or correct its name. If it sets the look, as align and width do, say the "
    "same in CSS. Some attributes are allowed only together with another."};

inline constexpr RuleWith<key::element, key::attribute> attribute_missing{
    "attribute-missing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §3.9",
    "<{}> needs the attribute {}",
    "Add the attribute to the tag."};

inline constexpr RuleWith<key::attribute, key::quotation, key::element, key::value_type>
    attribute_value_invalid{
        "attribute-value-invalid",
        "RSC-005",
        Severity::error,
        "EPUB 3.3 §3.9",
        "{}=\"{}\" is not valid on <{}>; expected {}",
        "Give the attribute a value of the kind that is expected, or remove it if it is optional."};

}  // namespace octavo::rule
