#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Element svg11_rows[] = {
    // Structure and shapes
    {"g defs", "%svg-group", "%svg-container"},
    {"path", "%svg-shape %svg-markers +d pathLength", "%svg-animated"},
    {"rect", "%svg-shape x y +width +height rx ry", "%svg-animated"},
    {"circle", "%svg-shape cx cy +r", "%svg-animated"},
    {"ellipse", "%svg-shape cx cy +rx +ry", "%svg-animated"},
    {"line", "%svg-shape %svg-markers x1 y1 x2 y2", "%svg-animated"},
    {"polyline polygon", "%svg-shape %svg-markers +points", "%svg-animated"},
    {"image",
     "%svg-rendered %svg-graphics %svg-embed %svg-aspect transform x y +width +height "
     "color-profile "
     "clip overflow=%svg-overflow",
     "%svg-animated"},
    {"use", "%svg-group %svg-embed %svg-box", "%svg-animated"},
    {"svg",
     "%svg-group -transform %svg-box %svg-view version=%svg-version baseProfile contentScriptType "
     "contentStyleType zoomAndPan=disable|magnify onunload onabort onerror onresize onscroll "
     "onzoom",
     "%svg-container"},
    {"symbol", "%svg-styled %svg-events %svg-view %svg-symbol-size", "%svg-container"},
    {"switch", "%svg-group",
     "%svg-descriptions, (svg | g | use | text | image | a | switch | foreignObject | %svg-figure "
     "| %svg-animation)*"},
    {"a", "%svg-group %svg-hyperlink target=<nmtoken>", "#text & %svg-container"},
    {"title desc", "%svg-core %svg-style", "%svg-description"},
    {"metadata", "%svg-core", "#text"},
    {"style", "%svg-core type media title", "#text"},
    {"script", "%svg-core %svg-external %svg-may-link %svg-script-type", "#text"},
    {"foreignObject", "%svg-group x y +width +height", "%svg-embedded"},
    {"view", "%svg-core %svg-external %svg-view zoomAndPan=disable|magnify viewTarget",
     "%svg-descriptions"},
    {"cursor", "%svg-core %svg-conditions %svg-external %svg-link x y", "%svg-descriptions"},

    // Text
    {"text", "%svg-text %svg-positions %svg-length %svg-writing transform",
     "(%svg-text-run | textPath | animateMotion | animateTransform)*"},
    {"tspan", "%svg-text %svg-positions %svg-length", "%svg-text-run*"},
    {"tref", "%svg-text %svg-positions %svg-length %svg-link",
     "(%svg-descriptions | animate | set | animateColor)*"},
    {"textPath",
     "%svg-text %svg-length %svg-link startOffset method=align|stretch spacing=auto|exact",
     "%svg-text-run*"},
    {"altGlyph", "%svg-text %svg-positions %svg-may-link glyphRef format", "#text"},
    {"altGlyphDef", "%svg-core", "glyphRef+ | altGlyphItem+"},
    {"altGlyphItem", "%svg-core", "glyphRef+"},
    {"glyphRef", "%svg-core %svg-style %svg-font %svg-may-link glyphRef format x y dx dy", ""},

    // Paint, clipping and masking
    {"linearGradient", "%svg-gradient x1 y1 x2 y2", "%svg-stops"},
    {"radialGradient", "%svg-gradient cx cy r fx fy", "%svg-stops"},
    {"stop", "%svg-core %svg-style %svg-color stop-color stop-opacity +offset",
     "(animate | set | animateColor)*"},
    {"pattern",
     "%svg-styled %svg-conditions %svg-may-link %svg-box %svg-view patternUnits=%svg-units "
     "patternContentUnits=%svg-units patternTransform",
     "%svg-container"},
    {"marker",
     "%svg-styled %svg-view refX refY markerWidth markerHeight orient "
     "markerUnits=strokeWidth|userSpaceOnUse",
     "%svg-container"},
    {"clipPath",
     "%svg-core %svg-conditions %svg-external %svg-graphics %svg-paint %svg-typography "
     "%svg-writing "
     "transform clipPathUnits=%svg-units",
     "%svg-descriptions, (%svg-animation | %svg-figure | use | text | altGlyphDef)*"},
    {"mask",
     "%svg-styled %svg-conditions %svg-box maskUnits=%svg-units maskContentUnits=%svg-units",
     "%svg-container"},
    {"color-profile",
     "%svg-core %svg-may-link local +name "
     "rendering-intent=auto|perceptual|relative-colorimetric|saturation|absolute-colorimetric",
     "%svg-descriptions"},

    // Animation
    {"animate animateColor", "%svg-timing %svg-target %svg-values", "%svg-descriptions"},
    {"set", "%svg-timing %svg-target", "%svg-descriptions"},
    {"animateMotion", "%svg-timing %svg-values path keyPoints rotate origin",
     "%svg-descriptions, mpath?"},
    {"animateTransform",
     "%svg-timing %svg-target %svg-values type=translate|scale|rotate|skewX|skewY",
     "%svg-descriptions"},
    {"mpath", "%svg-core %svg-external %svg-link", "%svg-descriptions"},

    // Fonts
    {"font", "%svg-styled %svg-advances +horiz-adv-x horiz-origin-x horiz-origin-y",
     "%svg-descriptions, font-face, missing-glyph, (glyph | hkern | vkern)*"},
    {"glyph",
     "%svg-core %svg-presentation %svg-advances d unicode glyph-name orientation arabic-form lang",
     "%svg-container"},
    {"missing-glyph", "%svg-core %svg-presentation %svg-advances d", "%svg-container"},
    {"hkern vkern", "%svg-core u1 g1 u2 g2 +k", ""},
    {"font-face",
     "%svg-core font-family font-style font-variant font-weight font-stretch font-size "
     "unicode-range "
     "units-per-em panose-1 stemv stemh slope cap-height x-height accent-height ascent descent "
     "widths bbox ideographic alphabetic mathematical hanging v-ideographic v-alphabetic "
     "v-mathematical v-hanging underline-position underline-thickness strikethrough-position "
     "strikethrough-thickness overline-position overline-thickness",
     "%svg-descriptions, font-face-src?, definition-src?"},
    {"font-face-src", "%svg-core", "(font-face-uri | font-face-name)+"},
    {"font-face-uri", "%svg-core %svg-link", "font-face-format*"},
    {"font-face-format", "%svg-core string", ""},
    {"font-face-name", "%svg-core name", ""},
    {"definition-src", "%svg-core %svg-link", ""},

    {"foreign", "*", "#any", "*!svg!xhtml"},
};

constexpr grammar::Group svg11_categories[] = {
    {"svg-container",
     "(%svg-descriptions | %svg-animation | %svg-figure | svg | g | defs | symbol | use | switch | "
     "image | style | text | altGlyphDef | marker | color-profile | linearGradient | "
     "radialGradient | "
     "pattern | clipPath | mask | filter | cursor | a | view | script | font | font-face | "
     "foreignObject)*"},
    {"svg-figure", "path | rect | circle | ellipse | line | polyline | polygon"},
    {"svg-descriptions", "(title | desc | metadata)*"},
    {"svg-animation", "animate | set | animateMotion | animateColor | animateTransform"},
    {"svg-animated", "%svg-descriptions, %svg-animation*"},
    {"svg-text-run",
     "#text | %svg-descriptions | tspan | tref | altGlyph | a | animate | set | animateColor"},
    {"svg-stops", "%svg-descriptions, (stop | animate | set | animateTransform)*"},
    {"svg-description", "#text"},
};

constexpr grammar::Group svg11_document_groups[] = {
    {"svg-embedded", "svg*"},
};

constexpr grammar::Element svg11_epub3_rows[] = {
    {"feDropShadow", "%svg-effect %svg-presentation dx dy stdDeviation",
     "(%svg-descriptions | animate | set | script)*"},
    {"foreign", "*", "(#text | foreign | svg)*", "*!svg"},
    {"unknown", "*", "#any", "svg:*"},
};

constexpr grammar::Group svg11_epub3_groups[] = {
    {"svg-core",
     "*!none data-* id=<id> lang=<language>|'' tabindex focusable='true'|'false' role=<role> %aria "
     "%aria-states"},
    {"svg-style", "class style"},
    {"svg-may-link", "href=<uri>"},
    {"svg-link", "href=<uri>"},
    {"svg-embed", "href=<uri>"},
    {"svg-hyperlink", "href=<uri> rel"},
    {"svg-script-type", "type"},
    {"svg-symbol-size", "width height"},
    {"svg-version", "1.0|1.1|1.2"},
    {"svg-visibility", "visible|hidden|collapse|inherit"},
    {"svg-blend-mode",
     "normal|multiply|screen|darken|lighten|overlay|color-dodge|color-burn|hard-light|soft-light|"
     "difference|exclusion|hue|saturation|color|luminosity"},
    {"svg-operator", "over|in|out|atop|xor|arithmetic|lighter"},
    {"svg-primitive", "%svg11-primitive | feDropShadow"},
    {"svg-description", "#any"},
    {"svg-embedded", "#any"},
};

}  // namespace

constexpr grammar::Module svg11_elements{
    .ns = xml::Ns::svg, .elements = svg11_rows, .groups = svg11_categories, .anywhere = "foreign*"};
constexpr grammar::Module svg11_for_documents{.ns = xml::Ns::svg, .groups = svg11_document_groups};
constexpr grammar::Module svg11_for_epub3{xml::Ns::svg, svg11_epub3_rows, svg11_epub3_groups};

}  // namespace octavo::checker::markup
