#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

// An element whose content is transparent has two rows: its ".flow" one stands where flow content
// may. The commonest elements come first, because messages list them in this order.
constexpr grammar::Element html_rows[] = {
    // Grouping and sections
    {"p h1 h2 h3 h4 h5 h6 pre", "%global", "%phrasing"},
    {"div section article aside nav header footer main address", "%global", "%flow"},
    {"search", "%untyped", "%flow"},
    {"blockquote", "%global cite=<uri>", "%flow"},
    {"hr", "%global", ""},
    {"hgroup", "%global", "(p*, %heading, p*) & %scripts"},
    {"figure", "%global", "(figcaption, %flow) | (%flow, figcaption?)"},
    {"figcaption li dt dd", "%global", "%flow"},
    {"ul menu", "%global", "li* & %scripts"},
    {"ol", "%global start=<integer> reversed=~reversed|<blank> type=1|a|A|i|I",
     "li.numbered* & %scripts"},
    {"li.numbered", "%global value=<integer>", "%flow"},
    {"dl", "%global", "((dt+, dd+)* | div.terms*) & %scripts"},
    {"div.terms", "%global", "(dt+, dd+) & %scripts"},
    {"details", "%global open=~open|<blank>", "summary, %flow"},
    {"summary", "%global", "%caption-text"},
    {"dialog", "%global open=~open|<blank>", "%flow"},

    // Text
    {"span em strong i b u s small sub sup cite dfn abbr code var samp kbd mark bdi bdo rt",
     "%global", "%phrasing"},
    {"a.flow-link", "%hyperlink", "%flow"},
    {"a.link", "%hyperlink", "%phrasing"},
    {"a.flow", "%anchor", "%flow"},
    {"a", "%anchor", "%phrasing"},
    {"br wbr", "%global", ""},
    {"q", "%global cite=<uri>", "%phrasing"},
    {"data", "%global +value", "%phrasing"},
    {"time", "%global +datetime=<time-value>", "%phrasing"},
    {"time.text rp", "%global", "#text"},
    {"ruby", "%global", "%ruby"},
    {"rb", "%untyped", "%phrasing"},
    {"rtc", "%untyped", "(%phrasing | rt | rp)*"},
    {"ins.flow del.flow", "%edit", "%flow"},
    {"ins del", "%edit", "%phrasing"},

    // Tables
    {"table", "%global border=1|<blank>", "%table"},
    {"caption", "%global", "%flow"},
    {"colgroup", "%global", "col* & %scripts"},
    {"colgroup.span", "%global +span=<positive>", ""},
    {"col", "%untyped span=<positive>", ""},
    {"thead tbody tfoot", "%global", "tr* & %scripts"},
    {"tr", "%global", "(td | th)* & %scripts"},
    {"td", "%cell", "%flow"},
    {"th", "%cell scope=~row|col|rowgroup|colgroup", "%flow"},

    // Embedded content
    {"img",
     "%global %size %fetch %loading %newer-image +src=<nonblank> alt srcset sizes "
     "usemap=<hash-name> "
     "ismap=~ismap|<blank> decoding=sync|async|auto border=0 "
     "generator-unable-to-provide-required-alt=''",
     ""},
    {"picture", "%global", "(source.image*, img) & %scripts"},
    {"source.image", "%untyped %size +srcset sizes media type=<media-type>", ""},
    {"audio.flow", "%media", "source*, track*, %flow"},
    {"audio.flow-src", "%media +src=<nonblank>", "track*, %flow"},
    {"audio", "%media", "source*, track*, %phrasing"},
    {"audio.src", "%media +src=<nonblank>", "track*, %phrasing"},
    {"video.flow", "%video", "source*, track*, %flow"},
    {"video.flow-src", "%video +src=<nonblank>", "track*, %flow"},
    {"video", "%video", "source*, track*, %phrasing"},
    {"video.src", "%video +src=<nonblank>", "track*, %phrasing"},
    {"source", "%global +src=<nonblank> type=<media-type>", ""},
    {"track",
     "%global +src=<nonblank> srclang=%language label default=~default|<blank> "
     "kind=~subtitles|captions|descriptions|chapters|metadata",
     ""},
    {"object.flow", "%object +data=<nonblank>", "%parameters, %flow"},
    {"object.flow-typed", "%object +type=<media-type>", "%parameters, %flow"},
    {"object", "%object +data=<nonblank>", "%parameters, %phrasing"},
    {"object.typed", "%object +type=<media-type>", "%parameters, %phrasing"},
    {"param", "%global +name +value", ""},
    {"embed",
     "none:* %global %size src=<nonblank> type=<media-type> -name -href -align -hspace -vspace "
     // Most states pass for parameters of the plug-in, and so may have any value.
     "aria-autocomplete aria-checked aria-pressed aria-selected aria-modal aria-multiline "
     "aria-multiselectable aria-readonly aria-required aria-level aria-posinset aria-setsize "
     "aria-colcount aria-colindex aria-colspan aria-rowcount aria-rowindex aria-rowspan "
     "aria-orientation aria-sort aria-valuemin aria-valuemax aria-valuenow",
     ""},
    {"iframe",
     "%global %size %referrer %loading src=<nonblank> srcdoc name=<context-name> allow "
     "allowfullscreen=~allowfullscreen|<blank> sandbox=<sandbox>",
     ""},
    {"canvas.flow", "%global %size", "%flow"},
    {"canvas", "%global %size", "%phrasing"},
    {"map.flow", "%global +name=<id>", "%flow"},
    {"map", "%global +name=<id>", "%phrasing"},
    {"area.link", "%area +href=<uri> +alt", ""},
    {"area", "%area", ""},

    // The document and its metadata
    {"html", "%global epub:prefix", "head, body"},
    {"head", "%untyped", "title? & (base | base.target)? & %metadata"},
    {"body", "%global %window-events", "%flow"},
    {"title", "%untyped", "#text"},
    {"base", "%untyped -rel +href=<uri> target=<target>", ""},
    {"base.target", "%untyped -rel +target=<target>", ""},
    {"link", "%link %rdfa -itemprop +rel", ""},
    {"link.body", "%link -itemprop +rel", ""},
    {"link.item", "%link +itemprop=<nonblank>", ""},
    {"link.property", "%link %rdfa +property=%terms +href=<nonblank>", ""},
    {"link.resource", "%link %rdfa +property=%terms +resource=<resource>", ""},
    {"meta", "%meta-rdfa +name=<nonblank> +content media", ""},
    {"meta.charset", "%meta +charset=~'utf-8'", ""},
    {"meta.pragma",
     "%meta +content "
     "+http-equiv=~content-type|refresh|default-style|content-security-policy|x-ua-compatible",
     ""},
    {"meta.item", "%meta +itemprop=<nonblank> +content", ""},
    {"meta.property", "%meta-rdfa +property=%terms +content", ""},
    {"style", "%untyped type media blocking=(render)+", "#any"},

    // Scripting
    {"script",
     "%untyped %fetch src=<nonblank> type language %script-charset integrity blocking=(render)+ "
     "async=~async|<blank> defer=~defer|<blank> nomodule=~nomodule|<blank>",
     "#any"},
    {"template", "%untyped src=<nonblank>", "%fragment"},
    {"template.columns", "%untyped +span=<positive>", ""},
    {"slot.flow", "%untyped name", "%flow"},
    {"slot", "%untyped name", "%phrasing"},
    {"custom.flow", "*", "%flow", "*-*"},
    {"custom", "*", "%phrasing", "*-*"},

    // EPUB 3.3 §6.1.3.3 and §6.1.3.4, both deprecated
    {"epub:switch.flow", "%extensions id=<id>", "epub:case.flow+, epub:default.flow"},
    {"epub:switch", "%extensions id=<id>", "epub:case+, epub:default"},
    {"epub:case.flow", "%extensions id=<id> +required-namespace=<uri>", "(%flow | island)*"},
    {"epub:case", "%extensions id=<id> +required-namespace=<uri>", "(%phrasing | island)*"},
    {"epub:default.flow", "%extensions id=<id>", "%flow"},
    {"epub:default", "%extensions id=<id>", "%phrasing"},
    {"epub:trigger",
     "%extensions id=<id> +action=show|hide|play|pause|resume|mute|unmute +ref=<ncname> "
     "+events:event=<nmtoken> +events:observer=<ncname> events:defaultAction=cancel|perform "
     "events:phase=capture|default events:propagate=stop|continue",
     ""},

    // An element that nothing defines is held to these, so that what is in it raises no more
    // faults.
    {"any", "*", "#any", "*"},
    {"island", "*", "(%flow | island)*", "*!xhtml!mathml!epub"},
};

constexpr grammar::Group html_categories[] = {
    {"opaque-phrasing",
     "#text | span | em | strong | i | b | u | s | small | sub | sup | cite | dfn | abbr | code | "
     "var | samp | kbd | mark | bdi | bdo | br | wbr | q | data | time | time.text | ruby | img | "
     "picture | embed | iframe | area | area.link | link.body | link.item | link.property | "
     "link.resource | meta.item | meta.property | script | template | template.columns | %control "
     "| "
     "svg:svg | mathml:math | %newer-phrasing"},
    {"phrasing",
     "(%opaque-phrasing | a | a.link | ins | del | audio | audio.src | video | video.src | object "
     "| "
     "object.typed | canvas | map | slot | custom | epub:switch)*"},
    {"flow",
     "(%opaque-phrasing | a.flow | a.flow-link | ins.flow | del.flow | audio.flow | audio.flow-src "
     "| "
     "video.flow | video.flow-src | object.flow | object.flow-typed | canvas.flow | map.flow | "
     "slot.flow | custom.flow | epub:switch.flow | p | %heading | pre | div | section | article | "
     "aside | nav | header | footer | main | address | search | blockquote | hr | hgroup | figure "
     "| "
     "ul | ol | menu | dl | details | dialog | table | form | fieldset | epub:trigger)*"},
    {"heading", "h1 | h2 | h3 | h4 | h5 | h6"},
    {"caption-text", "(%phrasing | %heading | hgroup)*"},
    {"scripts", "(script | template | template.columns)*"},
    {"metadata",
     "(link | link.item | link.property | link.resource | meta | meta.charset | meta.pragma | "
     "meta.item | meta.property | style | %scripts | epub:trigger)*"},
    {"ruby", "((%phrasing | rb)*, ((rt | rtc)+ | (rp, ((rt | rtc), rp)+)))+"},
    {"table", "(caption?, (colgroup | colgroup.span)*, thead?, (tbody* | tr+), tfoot?) & %scripts"},
    {"parameters", "param*"},
    {"newer-phrasing", "#text"},  // see html_epub34.cpp
                                  // A template holds what some element could.
    {"fragment",
     "(((legend | summary | figcaption)? | %parameters | (source*, track*)), %flow, figcaption?) | "
     "%metadata | %ruby | %table | "
     "((li.numbered* | (dt+, dd+)* | col* | (td | th)* | (option | optgroup)*) & %scripts)"},
};

}  // namespace

constexpr grammar::Module html_elements{xml::Ns::xhtml, html_rows, html_categories};

}  // namespace octavo::checker::markup
