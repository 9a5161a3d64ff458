#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/datatypes.hpp"
#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Group svg11_attribute_groups[] = {
    {"svg-core",
     "*!none!xml!xlink!epub!svg!xhtml id=<ncname> xml:base=<uri> xml:lang=<language> "
     "xml:space=default|preserve"},
    {"svg-style", "class=(<nmtoken>)+ style"},
    {"svg-conditions", "requiredFeatures requiredExtensions systemLanguage"},
    {"svg-external", "externalResourcesRequired='true'|'false'"},
    {"svg-events",
     "onfocusin onfocusout onactivate onclick onmousedown onmouseup onmouseover onmousemove "
     "onmouseout onload"},
    {"svg-rendered", "%svg-core %svg-conditions %svg-external %svg-events"},
    {"svg-styled", "%svg-core %svg-external %svg-presentation"},
    {"svg-group", "%svg-rendered %svg-presentation transform"},
    {"svg-shape", "%svg-rendered %svg-graphics %svg-paint transform"},
    {"svg-text", "%svg-rendered %svg-graphics %svg-paint %svg-typography"},
    {"svg-box", "x y width height"},
    {"svg-symbol-size", ""},
    {"svg-aspect", "preserveAspectRatio=<aspect-ratio>"},
    {"svg-view", "viewBox %svg-aspect"},
    {"svg-positions", "x y dx dy rotate"},
    {"svg-length", "textLength lengthAdjust=spacing|spacingAndGlyphs"},
    {"svg-script-type", "+type"},
    {"svg-advances", "horiz-adv-x vert-origin-x vert-origin-y vert-adv-y"},
    {"svg-gradient",
     "%svg-core %svg-external %svg-style %svg-color %svg-may-link stop-color stop-opacity "
     "gradientUnits=%svg-units gradientTransform spreadMethod=pad|reflect|repeat"},

    // XLink
    {"svg-may-link",
     "xlink:href=<uri> xlink:type=simple xlink:role=<uri> xlink:arcrole=<uri> xlink:title "
     "xlink:show=other xlink:actuate=onLoad"},
    {"svg-link", "%svg-may-link +xlink:href=<uri>"},
    {"svg-embed", "%svg-link xlink:show=embed"},
    {"svg-hyperlink", "%svg-link xlink:show=new|replace xlink:actuate=onRequest"},

    // Animation
    {"svg-timing",
     "%svg-core %svg-conditions %svg-external %svg-may-link onbegin onend onrepeat onload begin "
     "dur "
     "end min max repeatCount repeatDur to restart=always|never|whenNotActive fill=remove|freeze"},
    {"svg-target", "+attributeName attributeType"},
    {"svg-values",
     "values keyTimes keySplines from by calcMode=discrete|linear|paced|spline "
     "additive=replace|sum accumulate=none|sum"},

    // Presentation
    {"svg-presentation",
     "%svg-graphics %svg-paint %svg-typography %svg-writing %svg-markers clip "
     "overflow=%svg-overflow "
     "color-profile color-interpolation-filters=%svg-color-space enable-background flood-color "
     "flood-opacity lighting-color stop-color stop-opacity"},
    {"svg-color", "color color-interpolation=%svg-color-space color-rendering=%svg-quality"},
    {"svg-graphics",
     "%svg-style %svg-color opacity fill-opacity stroke-opacity clip-path clip-rule=%svg-winding "
     "mask "
     "filter cursor visibility=%svg-visibility image-rendering=%svg-quality "
     "shape-rendering=auto|optimizeSpeed|crispEdges|geometricPrecision|inherit "
     "text-rendering=auto|optimizeSpeed|optimizeLegibility|geometricPrecision|inherit "
     "pointer-events=visiblePainted|visibleFill|visibleStroke|visible|painted|fill|stroke|all|none|"
     "inherit "
     "display=inline|block|list-item|run-in|compact|marker|table|inline-table|table-row-group|"
     "table-header-group|table-footer-group|table-row|table-column-group|table-column|table-cell|"
     "table-caption|none|inherit"},
    {"svg-paint",
     "fill fill-rule=%svg-winding stroke stroke-width stroke-dasharray stroke-dashoffset "
     "stroke-miterlimit stroke-linecap=butt|round|square|inherit "
     "stroke-linejoin=miter|round|bevel|inherit"},
    {"svg-markers", "marker-start marker-mid marker-end"},
    {"svg-font",
     "font-family font-size font-size-adjust font-style=normal|italic|oblique|inherit "
     "font-variant=normal|small-caps|inherit "
     "font-weight=normal|bold|bolder|lighter|100|200|300|400|500|600|700|800|900|inherit "
     "font-stretch=normal|wider|narrower|ultra-condensed|extra-condensed|condensed|semi-condensed|"
     "semi-expanded|expanded|extra-expanded|ultra-expanded|inherit"},
    {"svg-typography",
     "%svg-font baseline-shift glyph-orientation-horizontal glyph-orientation-vertical kerning "
     "letter-spacing word-spacing text-decoration direction=ltr|rtl|inherit "
     "text-anchor=start|middle|end|inherit unicode-bidi=normal|embed|bidi-override|inherit "
     "alignment-baseline=%svg-baseline|baseline|before-edge|after-edge "
     "dominant-baseline=%svg-baseline|use-script|no-change|reset-size"},
    {"svg-writing", "writing-mode=lr-tb|rl-tb|tb-rl|lr|rl|tb|inherit"},

    // Values
    {"svg-version", "1.1"},
    {"svg-units", "userSpaceOnUse|objectBoundingBox"},
    {"svg-visibility", "visible|hidden|inherit"},
    {"svg-overflow", "visible|hidden|scroll|auto|inherit"},
    {"svg-winding", "nonzero|evenodd|inherit"},
    {"svg-color-space", "auto|sRGB|linearRGB|inherit"},
    {"svg-quality", "auto|optimizeSpeed|optimizeQuality|inherit"},
    {"svg-baseline",
     "auto|alphabetic|ideographic|hanging|mathematical|central|middle|text-before-edge|text-after-"
     "edge|inherit"},
};

bool is_aspect_ratio(std::string_view value) {
  auto parts = words(value);
  if (parts.size() == 2 && is_one_of(parts[1], {"meet", "slice"})) parts.pop_back();
  return parts.size() == 1 &&
         is_one_of(parts[0], {"none", "xMinYMin", "xMidYMin", "xMaxYMin", "xMinYMid", "xMidYMid",
                              "xMaxYMid", "xMinYMax", "xMidYMax", "xMaxYMax"});
}

constexpr grammar::Datatype svg11_datatypes[] = {
    {"aspect-ratio", described::aspect_ratio, is_aspect_ratio},
};

}  // namespace

constexpr grammar::Module svg11_attributes{
    .ns = xml::Ns::svg, .groups = svg11_attribute_groups, .datatypes = svg11_datatypes};

}  // namespace octavo::checker::markup
