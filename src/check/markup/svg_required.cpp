#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Element required_svg_rows[] = {
    // The structural, shape and text elements, which alone may have an epub:type.
    {"svg g symbol use image switch a path rect circle ellipse line polyline polygon text tspan "
     "textPath audio video canvas iframe unknown",
     "%svg-typed", "%svg-free"},
    {"title", "%svg-untyped", "%flow | xhtml:body | xhtml:html"},
    {"foreignObject", "%svg-untyped", "%svg-embedded"},
    {"other", "%svg-untyped", "%svg-free", "*"},
};

constexpr grammar::Group required_svg_groups[] = {
    {"svg-free",
     "(#text | svg | g | symbol | use | image | switch | a | path | rect | circle | ellipse | line "
     "| "
     "polyline | polygon | text | tspan | textPath | audio | video | canvas | iframe | unknown | "
     "title | foreignObject | other)*"},
    {"svg-embedded", "%flow"},
    {"svg-untyped", "*!epub id=%svg-id"},
    {"svg-typed", "%svg-untyped epub:type=(<nmtoken>)+"},
    {"svg-id", "<id>"},
};

constexpr grammar::Element svg_document_rows[] = {
    {"svg.root", "%svg-typed epub:prefix", "%svg-free"},
};

constexpr grammar::Group svg_document_groups[] = {
    {"svg-embedded", "%flow | xhtml:body"},
    {"svg-id", "<ncname>"},
    {"extensions", "data-*"},
};

}  // namespace

constexpr grammar::Module svg_required{xml::Ns::svg, required_svg_rows, required_svg_groups};
constexpr grammar::Module svg_required_of_documents{xml::Ns::svg, svg_document_rows,
                                                    svg_document_groups};

}  // namespace octavo::checker::markup
