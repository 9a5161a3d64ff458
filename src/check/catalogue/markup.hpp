#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"
#include "content/id_references.hpp"

namespace octavo::checker {

/// What an attribute that names an id has to find.
struct WantedTarget {
  content::IdTarget kind;
};
std::string words_for(const WantedTarget& target);

/// What an element has to be inside.
enum class NeededAncestor : std::uint8_t { map, link };
std::string words_for(NeededAncestor ancestor);

/// What is wrong with a value that is no role.
struct RoleHint {
  Suggestion suggestion;
  bool is_list = false;
};
std::string words_for(const RoleHint& hint);

/// The role that an element is given. Empty for none.
struct RoleInForce {
  std::string name;
};
std::string words_for(const RoleInForce& role);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::WantedTarget> wanted_target{"wanted_target"};
inline constexpr Key<checker::NeededAncestor> needed_ancestor{"needed_ancestor"};
inline constexpr Key<checker::RoleHint> role_hint{"role_hint"};
inline constexpr Key<checker::RoleInForce> given_role{"given_role"};

}  // namespace octavo::key

// What XHTML and SVG documents have to follow, beyond their grammars.
namespace octavo::rule {

inline constexpr RuleWith<key::id> markup_id_repeated{
    "markup-id-repeated",
    "RSC-005",
    Severity::error,
    "HTML §3.2.6",
    "the id \"{}\" is on more than one element",
    "Give each element an id of its own, and update the links "
    "that point to the one that you rename."};

inline constexpr RuleWith<key::attribute, key::id, key::wanted_target> id_reference_unresolved{
    "id-reference-unresolved",
    "RSC-005",
    Severity::error,
    "HTML §2.3.9",
    "{} names \"{}\", which is not the id of {}",
    "Correct the name, or give that id to the element "
    "that is meant. It has to be in the same document."};

inline constexpr RuleWith<key::element, key::other_element> element_inside_excluded_ancestor{
    "element-inside-excluded-ancestor",
    "RSC-005",
    Severity::error,
    "HTML §3.2.5",
    "this <{}> cannot be anywhere inside <{}>",
    "Close the outer element first, or replace one of the two with <span> or <div>."};

inline constexpr RuleWith<key::element, key::needed_ancestor> element_outside_required_ancestor{
    "element-outside-required-ancestor",
    "RSC-005",
    Severity::error,
    "HTML §4.8",
    "<{}> has to be inside {}",
    "Wrap the element in the one that it needs, or remove it."};

inline constexpr RuleWith<key::element> pronunciation_nested{
    "pronunciation-nested",
    "RSC-005",
    Severity::error,
    "EPUB 3 Text-to-Speech §2.2",
    "<{}> has an ssml:ph, but so has an element around it",
    "Give the pronunciation once: on the outer element, or on the inner ones."};

inline constexpr RuleWith<key::value, key::other_value> language_attributes_differ{
    "language-attributes-differ",
    "RSC-005",
    Severity::error,
    "HTML §3.2.6.2",
    "lang=\"{}\" and xml:lang=\"{}\" disagree",
    "Give both attributes the same language tag."};

inline constexpr RuleWith<key::element, key::attribute> microdata_value_missing{
    "microdata-value-missing",
    "RSC-005",
    Severity::error,
    "HTML §5.2.4",
    "<{}> has an itemprop, so it needs the attribute {}",
    "Add the attribute, which holds the value of the "
    "property, or move itemprop to another element."};

inline constexpr Rule html_title_missing{
    "html-title-missing",
    "RSC-017",
    Severity::warning,
    "HTML §4.2.1",
    "<head> has no <title>",
    "Add a <title> that names the chapter: screen readers announce it.",
    true};

inline constexpr Rule html_title_empty{
    "html-title-empty", "RSC-005",
    Severity::error,    "HTML §4.2.2",
    "<title> is empty", "Write the name of the chapter in it: screen readers announce it."};

inline constexpr Rule encoding_declared_twice{
    "encoding-declared-twice",
    "RSC-005",
    Severity::error,
    "HTML §4.2.5.4",
    "another <meta> declares the encoding too",
    "Keep one <meta charset=\"utf-8\"/> and remove the other declarations."};

inline constexpr RuleWith<key::value> content_type_pragma_invalid{
    "content-type-pragma-invalid",
    "RSC-005",
    Severity::error,
    "HTML §4.2.5.3",
    "the content type in <meta> is \"{}\", but has to be \"text/html; charset=utf-8\"",
    "Replace the element with <meta charset=\"utf-8\"/>, or remove it."};

inline constexpr Rule link_sizes_without_icon{"link-sizes-without-icon",
                                              "RSC-005",
                                              Severity::error,
                                              "HTML §4.2.4",
                                              "<link> has sizes, which only goes with rel=\"icon\"",
                                              "Remove the sizes attribute."};

inline constexpr RuleWith<key::value> map_name_repeated{
    "map-name-repeated",
    "RSC-005",
    Severity::error,
    "HTML §4.8.12",
    "more than one <map> has the name \"{}\"",
    "Give each map a name of its own, and update the usemap attributes."};

inline constexpr RuleWith<key::value, key::id> map_name_differs_from_id{
    "map-name-differs-from-id",
    "RSC-005",
    Severity::error,
    "HTML §4.8.12",
    "the name \"{}\" and the id \"{}\" of <map> differ",
    "Give both attributes the same value, or remove the id."};

inline constexpr RuleWith<key::value, key::other_value> area_coordinates_invalid{
    "area-coordinates-invalid",
    "RSC-005",
    Severity::error,
    "HTML §4.8.13",
    "coords=\"{}\" does not suit the shape \"{}\"",
    "Give whole numbers with commas and no spaces between them: four for rect, three for circle, "
    "three pairs or more for poly, and none for default."};

inline constexpr Rule select_with_several_choices{
    "select-with-several-choices",
    "RSC-005",
    Severity::error,
    "HTML §4.10.7",
    "more than one <option> of this <select> is selected",
    "Select one option, or give <select> the attribute multiple."};

inline constexpr Rule track_label_empty{
    "track-label-empty",
    "RSC-005",
    Severity::error,
    "HTML §4.8.10",
    "the label of <track> is empty",
    "Write the name under which readers will choose the track, or remove the attribute."};

inline constexpr Rule default_track_repeated{"default-track-repeated",
                                             "RSC-005",
                                             Severity::error,
                                             "HTML §4.8.10",
                                             "an earlier <track> is the default already",
                                             "Keep the attribute default on one track."};

inline constexpr RuleWith<key::attribute, key::element> html_attribute_obsolete{
    "html-attribute-obsolete",
    "RSC-036",
    Severity::usage,
    "HTML §16.1",
    "the attribute {} of <{}> is obsolete",
    "It is still allowed, but not needed: use id in place of name and CSS in place of border, and "
    "drop the others."};

inline constexpr RuleWith<key::media_type> script_data_block_with_source{
    "script-data-block-with-source",
    "RSC-005",
    Severity::error,
    "HTML §4.12.1",
    "a <script> of the type \"{}\" cannot have a src",
    "Only JavaScript can be loaded with src. Put other data between the tags, or link to it with "
    "<link>."};

inline constexpr RuleWith<key::element> epub_element_deprecated{
    "epub-element-deprecated",
    "RSC-017",
    Severity::warning,
    "EPUB 3.3 §6.1.3",
    "<{}> is deprecated",
    "Few reading systems support it. Replace a switch with the content that you want shown, and a "
    "trigger with the controls of <audio> or <video>."};

inline constexpr RuleWith<key::role, key::role_hint> aria_role_unknown{
    "aria-role-unknown",
    "RSC-005",
    Severity::error,
    "ARIA in HTML §4",
    "\"{}\" is not an ARIA role{}",
    "Use one role of WAI-ARIA or of its module for digital publishing, such as doc-chapter. The "
    "terms of epub:type are not roles."};

inline constexpr RuleWith<key::role, key::element, key::choices> aria_role_not_allowed{
    "aria-role-not-allowed",
    "RSC-005",
    Severity::error,
    "ARIA in HTML §4",
    "the role \"{}\" is not allowed on <{}>, which takes {}",
    "Remove the role, or move it to an element that may have it. <div> and <span> may have any."};

inline constexpr RuleWith<key::role> aria_role_deprecated{
    "aria-role-deprecated",
    "RSC-017",
    Severity::warning,
    "DPUB-ARIA 1.1 §3",
    "the role \"{}\" is deprecated",
    "Remove it: a list item inside doc-endnotes or doc-bibliography needs no role."};

inline constexpr RuleWith<key::attribute, key::element, key::given_role> aria_state_not_allowed{
    "aria-state-not-allowed",
    "RSC-005",
    Severity::error,
    "ARIA in HTML §4",
    "{} does not apply to <{}> {}",
    "Remove the attribute, or give the element a role that has this state."};

inline constexpr RuleWith<key::role, key::attribute> aria_state_missing{
    "aria-state-missing",
    "RSC-005",
    Severity::error,
    "ARIA in HTML §4",
    "the role \"{}\" needs the attribute {}",
    "Add the attribute, so that assistive technology can announce the state, or remove the role."};

inline constexpr RuleWith<key::cause> svg_not_conforming{
    "svg-not-conforming",
    "RSC-025",
    Severity::usage,
    "EPUB 3.3 §6.2.2",
    "the SVG departs from SVG 1.1: {}",
    "EPUB 3 allows this, but not every reading system will draw it. Exporting the drawing as plain "
    "SVG usually helps."};

}  // namespace octavo::rule
