#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Element svg11_filter_rows[] = {
    {"filter",
     "%svg-styled %svg-may-link %svg-box filterRes filterUnits=%svg-units "
     "primitiveUnits=%svg-units",
     "%svg-descriptions, (%svg-primitive | animate | set)*"},
    {"feBlend", "%svg-effect +in2 mode=%svg-blend-mode", "%svg-changes"},
    {"feColorMatrix", "%svg-effect values type=matrix|saturate|hueRotate|luminanceToAlpha",
     "%svg-changes"},
    {"feComponentTransfer", "%svg-effect", "feFuncR?, feFuncG?, feFuncB?, feFuncA?"},
    {"feFuncR feFuncG feFuncB feFuncA",
     "%svg-core +type=identity|table|discrete|linear|gamma tableValues slope intercept amplitude "
     "exponent offset",
     "%svg-changes"},
    {"feComposite", "%svg-effect +in2 operator=%svg-operator k1 k2 k3 k4", "%svg-changes"},
    {"feConvolveMatrix",
     "%svg-effect +order +kernelMatrix divisor bias targetX targetY kernelUnitLength "
     "edgeMode=duplicate|wrap|none preserveAlpha='true'|'false'",
     "%svg-changes"},
    {"feDiffuseLighting", "%svg-lighting diffuseConstant", "%svg-lit"},
    {"feSpecularLighting", "%svg-lighting specularConstant specularExponent", "%svg-lit"},
    {"feDistantLight", "%svg-core azimuth elevation", "%svg-changes"},
    {"fePointLight", "%svg-core x y z", "%svg-changes"},
    {"feSpotLight",
     "%svg-core x y z pointsAtX pointsAtY pointsAtZ specularExponent limitingConeAngle",
     "%svg-changes"},
    {"feDisplacementMap",
     "%svg-effect +in2 scale xChannelSelector=R|G|B|A yChannelSelector=R|G|B|A", "%svg-changes"},
    {"feFlood", "%svg-effect %svg-style %svg-color flood-color flood-opacity",
     "(%svg-changes | animateColor)*"},
    {"feGaussianBlur", "%svg-effect stdDeviation", "%svg-changes"},
    {"feImage", "%svg-effect -in %svg-styled %svg-embed %svg-aspect",
     "(%svg-changes | animateTransform)*"},
    {"feMerge", "%svg-effect -in", "feMergeNode*"},
    {"feMergeNode", "%svg-core in", "%svg-changes"},
    {"feMorphology", "%svg-effect operator=erode|dilate radius", "%svg-changes"},
    {"feOffset", "%svg-effect dx dy", "%svg-changes"},
    {"feTile", "%svg-effect", "%svg-changes"},
    {"feTurbulence",
     "%svg-effect -in baseFrequency numOctaves seed stitchTiles=stitch|noStitch "
     "type=fractalNoise|turbulence",
     "%svg-changes"},
};

constexpr grammar::Group svg11_filter_groups[] = {
    {"svg11-primitive",
     "feBlend | feColorMatrix | feComponentTransfer | feComposite | feConvolveMatrix | "
     "feDiffuseLighting | feDisplacementMap | feFlood | feGaussianBlur | feImage | feMerge | "
     "feMorphology | feOffset | feSpecularLighting | feTile | feTurbulence"},
    {"svg-primitive", "%svg11-primitive"},
    {"svg-changes", "(animate | set)*"},
    {"svg-lit", "(feDistantLight | fePointLight | feSpotLight), (%svg-changes | animateColor)*"},

    {"svg-effect", "%svg-core %svg-box in result color-interpolation-filters=%svg-color-space"},
    {"svg-lighting",
     "%svg-effect %svg-style %svg-color lighting-color surfaceScale kernelUnitLength"},

    {"svg-blend-mode", "normal|multiply|screen|darken|lighten"},
    {"svg-operator", "over|in|out|atop|xor|arithmetic"},
};

}  // namespace

constexpr grammar::Module svg11_filters{.ns = xml::Ns::svg,
                                        .elements = svg11_filter_rows,
                                        .groups = svg11_filter_groups,
                                        .anywhere = "foreign*"};

}  // namespace octavo::checker::markup
