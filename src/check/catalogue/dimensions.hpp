#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::rule {

inline constexpr Rule fixed_layout_without_viewport{
    "fixed-layout-without-viewport",
    "HTM-046",
    Severity::error,
    "EPUB 3.3 §8.2.2.6",
    "this fixed-layout document does not give its size",
    "Add <meta name=\"viewport\" content=\"width=1200, height=1600\"/> to the head, with the size "
    "of the page."};

inline constexpr RuleWith<key::value> malformed_viewport{
    "malformed-viewport",
    "HTM-047",
    Severity::error,
    "EPUB 3.3 §F.2",
    "the viewport \"{}\" is not a list of name=value pairs",
    "Write it as \"width=1200, height=1600\", with nothing after the last value."};

inline constexpr Rule fixed_layout_svg_without_view_box{
    "fixed-layout-svg-without-view-box",
    "HTM-048",
    Severity::error,
    "EPUB 3.3 §8.2.2.6",
    "this fixed-layout SVG document has no viewBox",
    "Add viewBox=\"0 0 1200 1600\" to the outermost svg element, with the size of the page."};

inline constexpr RuleWith<key::property> viewport_without_dimension{
    "viewport-without-dimension",
    "HTM_056",
    Severity::error,
    "EPUB 3.3 §8.2.2.6",
    "the viewport has no {}",
    "Give both the width and the height, as in \"width=1200, height=1600\"."};

inline constexpr RuleWith<key::property, key::value> invalid_viewport_dimension{
    "invalid-viewport-dimension",
    "HTM_057",
    Severity::error,
    "EPUB 3.3 §8.2.2.6",
    "the {} of the viewport is \"{}\", not a number",
    "Give a number of pixels without a unit, or else device-width or device-height."};

inline constexpr RuleWith<key::property> repeated_viewport_dimension{
    "repeated-viewport-dimension",
    "HTM_059",
    Severity::error,
    "EPUB 3.3 §8.2.2.6",
    "the viewport gives its {} more than once",
    "Keep one value. Reading systems use the first."};

inline constexpr Rule second_viewport{"second-viewport",
                                      "HTM_060a",
                                      Severity::usage,
                                      "EPUB 3.3 §8.2.2.6",
                                      "reading systems ignore every viewport after the first",
                                      "Remove this meta element."};

inline constexpr Rule viewport_in_reflowable_document{
    "viewport-in-reflowable-document",
    "HTM_060b",
    Severity::usage,
    "EPUB 3.3 §8.2.2.6",
    "reading systems ignore the viewport of a reflowable document",
    "Remove this meta element, or declare a fixed layout in the package document if one was "
    "meant."};

}  // namespace octavo::rule
