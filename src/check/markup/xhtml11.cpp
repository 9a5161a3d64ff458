#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Element xhtml11_rows[] = {
    {"p h1 h2 h3 h4 h5 h6 address dt caption", "%common", "%inline"},
    {"div li dd", "%common", "%flow"},
    {"blockquote", "%common cite=<uri>", "%block+"},
    {"ul ol", "%common", "li+"},
    {"dl", "%common", "(dt | dd)+"},
    {"pre", "%common xml:space=preserve", "%inline"},
    {"hr", "%common", ""},

    {"span em strong i b big small sub sup tt cite dfn abbr acronym code var samp kbd", "%common",
     "%inline"},
    {"a", "%common %link %region", "%inline"},
    {"br", "%core", ""},
    {"q", "%common cite=<uri>", "%inline"},
    {"bdo", "%common +dir=ltr|rtl", "%inline"},
    {"ins del", "%common cite=<uri> datetime", "%flow"},

    {"table",
     "%common summary width border cellspacing cellpadding rules=none|groups|rows|cols|all "
     "frame=void|above|below|hsides|lhs|rhs|vsides|box|border",
     "caption?, (col* | colgroup*), ((thead?, tfoot?, tbody+) | tr+)"},
    {"colgroup", "%aligned span width", "col*"},
    {"col", "%aligned span width", ""},
    {"thead tbody tfoot", "%aligned", "tr+"},
    {"tr", "%aligned", "(td | th)+"},
    {"td th",
     "%aligned abbr axis headers=(<ncname>)+ scope=row|col|rowgroup|colgroup rowspan colspan",
     "%flow"},

    {"img", "%common +src=<uri> +alt longdesc=<uri> width height usemap ismap=ismap", ""},
    {"map", "%common -style +id=<ncname>", "(%block | area)+"},
    {"area", "%common %region href=<uri> nohref=nohref +alt", ""},
    {"object",
     "%common data=<uri> type classid=<uri> codebase=<uri> codetype archive standby "
     "declare=declare "
     "width height usemap name tabindex",
     "param*, %flow"},
    {"applet", "%core +alt +width +height code codebase=<uri> archive object", "param*, %flow"},
    {"param", "id=<ncname> +name value type valuetype=data|ref|object", ""},
    {"iframe",
     "%core src=<uri> longdesc=<uri> width height marginwidth marginheight frameborder=0|1 "
     "scrolling=yes|no|auto",
     "%flow"},

    {"html", "%language version", "head, body"},
    {"head", "%language profile=<uri>", "title & base? & (meta | link | style | script)*"},
    {"body noscript", "%common", "%block+"},
    {"title", "%language", "#text"},
    {"base", "+href=<uri> target", ""},
    {"meta", "%language name=<nmtoken> http-equiv=<nmtoken> content scheme", ""},
    {"link", "%common %link media", ""},
    {"style", "%language +type media title xml:space=preserve", "#text"},
    {"script", "+type src=<uri> charset defer=defer xml:space=preserve", "#text"},

    // OPS 2.0.1 §2.6.3.1: the default holds what could stand in the place of the switch.
    {"epub:switch.flow", "id=<ncname>", "epub:case+, epub:default.flow"},
    {"epub:switch.block", "id=<ncname>", "epub:case+, epub:default.block"},
    {"epub:switch", "id=<ncname>", "epub:case+, epub:default"},
    {"epub:case", "id=<ncname> +required-namespace required-modules", "#any"},
    {"epub:default.flow", "id=<ncname>", "%flow"},
    {"epub:default.block", "id=<ncname>", "%block*"},
    {"epub:default", "id=<ncname>", "%inline"},
};

constexpr grammar::Group xhtml11_groups[] = {
    {"inline-only",
     "#text | span | em | strong | i | b | big | small | sub | sup | tt | cite | dfn | abbr | "
     "acronym | code | var | samp | kbd | a | br | q | bdo | img | map | object | applet | iframe"},
    {"block-only",
     "p | h1 | h2 | h3 | h4 | h5 | h6 | address | div | blockquote | ul | ol | dl | pre | hr | "
     "table"},
    {"inline-or-block", "ins | del | script | noscript | svg:svg"},
    {"inline", "(%inline-only | %inline-or-block | epub:switch)*"},
    {"block", "%block-only | %inline-or-block | epub:switch.block"},
    {"flow", "(%inline-only | %block-only | %inline-or-block | epub:switch.flow)*"},
    {"svg-embedded", "(%flow | body)*"},

    {"core", "id=<ncname> class title style"},
    {"language", "xml:lang=<language> lang=<language> dir=ltr|rtl"},
    {"common", "%core %language"},
    {"link", "href=<uri> hreflang=<language> type charset rel=(<nmtoken>)+ rev=(<nmtoken>)+"},
    {"region", "shape=rect|circle|poly|default coords accesskey tabindex target"},
    {"aligned",
     "%common align=left|center|right|justify|char char charoff valign=top|middle|bottom|baseline"},
};

}  // namespace

constexpr grammar::Module xhtml11{xml::Ns::xhtml, xhtml11_rows, xhtml11_groups};

}  // namespace octavo::checker::markup
