#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// What CSS allows and EPUBCheck cannot read. Its words say how to do without it.
enum class CssFeature : std::uint8_t {
  nesting,
  comment,
  attribute_flag,
  pseudo_class_argument,
  column_combinator,
  plus_after_u,
  token_in_value,
  token_in_prelude,
  margin_box,
  leading_statement
};
std::string words_for(CssFeature feature);

/// Where a token of CSS stands.
enum class CssPlace : std::uint8_t {
  attribute,
  block,
  value,
  prelude,
  among_rules,
  among_declarations
};
std::string words_for(CssPlace place);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::CssFeature> css_feature{"css_feature"};
inline constexpr Key<checker::CssPlace> css_place{"css_place"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::reason> css_syntax{
    "css-syntax",
    "CSS-008",
    Severity::error,
    "CSS Syntax 3 §5",
    "the CSS cannot be parsed: {}",
    "Mend the CSS at this place. Reading systems drop the declaration "
    "or rule, and may drop what follows it."};

inline constexpr RuleWith<key::token> css_selector{
    "css-selector",
    "CSS-008",
    Severity::error,
    "Selectors 4 §18",
    "\"{}\" cannot stand at this place in a selector",
    "Mend the selector, or reading systems drop the whole rule. A "
    "class name that starts with a digit needs an escape."};

inline constexpr RuleWith<key::property> css_value_missing{"css-value-missing",
                                                           "CSS-008",
                                                           Severity::error,
                                                           "CSS Syntax 3 §5",
                                                           "the property \"{}\" has no value",
                                                           "Give it a value, or remove it."};

inline constexpr RuleWith<key::token, key::css_place> css_token_misplaced{
    "css-token-misplaced",
    "CSS-008",
    Severity::error,
    "CSS Syntax 3 §5",
    "\"{}\" cannot stand {}",
    "Remove it, or add the \";\" or closing bracket that is missing before it."};

inline constexpr Rule css_extra_semicolon{
    "css-extra-semicolon",
    "CSS-008",
    Severity::error,
    "CSS Syntax 3 §5",
    "this \";\" ends no declaration",
    "Remove it. Browsers pass over it, but retailers reject the book."};

inline constexpr Rule css_url_unwritten{
    "css-url-unwritten",
    "CSS-008",
    Severity::error,
    "CSS Values 4 §4.5",
    "there is nothing inside \"url()\"",
    "Put the URL of a file between the parentheses, or remove the declaration."};

inline constexpr RuleWith<key::reason> css_value_dropped{"css-value-dropped",
                                                         "OCT-030",
                                                         Severity::warning,
                                                         "CSS Syntax 3 §5",
                                                         "reading systems will drop this CSS: {}",
                                                         "Mend the value at this place."};

inline constexpr Rule css_url_empty{
    "css-url-empty",     "CSS-002",          Severity::error,
    "CSS Values 4 §4.5", "the URL is empty", "Name a file, or remove the declaration or import."};

inline constexpr RuleWith<key::property> css_direction_property{
    "css-direction-property",
    "CSS-001",
    Severity::error,
    "EPUB 3.3 §6.3.1.2",
    "a style sheet may not have the property \"{}\"",
    "Set the direction of text in the markup, with the dir attribute or the bdo element."};

inline constexpr Rule css_in_utf16{"css-in-utf16",
                                   "CSS-003",
                                   Severity::warning,
                                   "EPUB 3.3 §6.3.1.2",
                                   "the style sheet is in UTF-16, and should be in UTF-8",
                                   "Save it as UTF-8, and change or remove its @charset rule."};

inline constexpr RuleWith<key::encoding> css_encoding{
    "css-encoding",
    "CSS-004",
    Severity::error,
    "EPUB 3.3 §6.3.1.2",
    "the style sheet is in \"{}\", and has to be in UTF-8 or UTF-16",
    "Save it as UTF-8, and change its @charset rule to \"utf-8\" or remove it."};

inline constexpr Rule css_fixed_position{"css-fixed-position",
                                         "CSS-006",
                                         Severity::usage,
                                         "EPUB 3.3 §6.3.1",
                                         "\"position: fixed\" works in few reading systems",
                                         "Lay the content out so that it reads well without it."};

inline constexpr RuleWith<key::token> css_epub_prefix_outdated{
    "css-epub-prefix-outdated",
    "OBS-001",
    Severity::usage,
    "EPUB 3.4, Outdated features",
    "\"{}\" is outdated",
    "Use the standard form, without the -epub- prefix."};

inline constexpr RuleWith<key::property> font_face_descriptor{
    "font-face-descriptor",
    "CSS-028",
    Severity::usage,
    "EPUB 3.3 §6.3.1",
    "\"{}\" describes a font that the book brings along",
    "Nothing, if the font's licence allows embedding. Some "
    "reading systems use their own fonts instead."};

inline constexpr Rule font_face_empty{"font-face-empty",
                                      "CSS-019",
                                      Severity::warning,
                                      "CSS Fonts 4 §4.1",
                                      "the @font-face rule declares nothing",
                                      "Give it a font-family and a src, or remove it."};

inline constexpr RuleWith<key::url, key::media_type> font_type_not_core{
    "font-type-not-core",
    "CSS-007",
    Severity::info,
    "EPUB 3.3 §3.2",
    "the font \"{}\" has the media type \"{}\", which reading systems need not support",
    "Use WOFF2, WOFF, OpenType or TrueType, declared as font/woff2, font/woff, font/otf or "
    "font/ttf."};

inline constexpr RuleWith<key::url> alternate_style_untitled{
    "alternate-style-untitled",
    "CSS-015",
    Severity::error,
    "HTML §4.6.7.1",
    "the alternate style sheet \"{}\" has no title",
    "Add a title attribute: it is the name by which a reader chooses the style."};

inline constexpr RuleWith<key::value, key::other_value> alternate_style_conflict{
    "alternate-style-conflict",
    "CSS-005",
    Severity::usage,
    "Alternate Style Tags 1.1",
    "the link is tagged both \"{}\" and \"{}\"",
    "Keep one of the two in its class attribute."};

inline constexpr RuleWith<key::css_feature, key::token> css_refused{
    "css-refused-by-epubcheck",
    "CSS-008",
    Severity::error,
    "EPUB 3.3 §6.3.1",
    "this CSS is sound, but EPUBCheck refuses {}",
    "Write it as the message says, since shops reject what EPUBCheck refuses. If the book need not "
    "pass EPUBCheck, use --ignore css-refused-by-epubcheck."};

inline constexpr RuleWith<key::token> css_rule_dropped{
    "css-rule-dropped",
    "OCT-030",
    Severity::warning,
    "CSS Syntax 3 §5",
    "reading systems will drop this rule, because of the \"{}\" here",
    "Put the name of a pseudo-class right after a colon, or remove the colon. @import, @namespace "
    "and @charset belong at the top of the style sheet."};

inline constexpr Rule css_url_unwritten_invalid{
    "css-url-unwritten-invalid",
    "RSC-020",
    Severity::error,
    "CSS Values 4 §4.5",
    "there is nothing inside \"url()\", and EPUBCheck takes what follows for an invalid URL",
    "Put the URL of a file between the parentheses, or remove the declaration."};

inline constexpr Rule css_url_unwritten_missing{
    "css-url-unwritten-missing",
    "RSC-007",
    Severity::error,
    "CSS Values 4 §4.5",
    "there is nothing inside \"url()\", so it names no file",
    "Put the URL of a file between the parentheses, or remove the declaration."};

inline constexpr RuleWith<key::encoding> css_unreadable_encoding{
    "css-unreadable-encoding",
    "CSS-008",
    Severity::error,
    "CSS Syntax 3 §3.2",
    "the style sheet is stored as {} in a way that reading systems do not recognise",
    "Save it as UTF-8, and change or remove its @charset rule."};

inline constexpr Rule css_starts_like_utf16{
    "css-starts-like-utf16",
    "CSS-003",
    Severity::warning,
    "CSS Syntax 3 §3.2",
    "the style sheet starts with the byte-order mark of UTF-16, and should be in UTF-8",
    "Save it as UTF-8, and change or remove its @charset rule."};

}  // namespace octavo::rule
