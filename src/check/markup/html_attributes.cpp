#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Group html_attribute_groups[] = {
    {"global", "%untyped %typed"},
    {"untyped", "%plain %rdfa"},
    {"typed", "epub:type=(<nmtoken>)+"},
    {"plain",
     "id=<id> class style title lang=%language xml:lang=%language dir=~ltr|rtl|auto xml:base=<uri> "
     "xml:space=default|preserve hidden=~hidden|until-found|<blank> translate=~yes|no|<blank> "
     "ssml:ph ssml:alphabet=<alphabet> role %aria %aria-states %microdata %interaction "
     "%events %extensions %newer-global"},
    // EPUB 3.3 §6.1.3.5 allows attributes in any namespace but those that it gives a meaning.
    {"extensions", "data-* %its *!none!xml!xhtml!epub!svg!mathml!xlink!ssml!events"},
    {"rdfa",
     "about=<resource> resource=<resource> property=%terms typeof=%terms rel=%terms rev=%terms "
     "datatype=<term> vocab=<uri> prefix=<prefixes> content inlist"},
    {"microdata",
     "itemscope=~itemscope|<blank> itemprop=<nonblank> itemtype=(<uri>)+ itemid=<uri> itemref"},
    {"no-microdata", "-itemscope -itemprop -itemtype -itemid -itemref"},
    {"interaction",
     "accesskey tabindex=<integer> slot is nonce autofocus=~autofocus|<blank> inert=inert|'' "
     "contenteditable=~true|false|plaintext-only|<blank> draggable=~true|false "
     "spellcheck=~true|false|<blank> popover=auto|manual|hint|<blank> "
     "autocapitalize=~on|off|none|sentences|words|characters "
     "inputmode=none|text|tel|url|email|numeric|decimal|search "
     "enterkeyhint=enter|done|go|next|previous|search|send"},
    {"events",
     "onauxclick onbeforeinput onbeforematch onblur oncancel oncanplay oncanplaythrough onchange "
     "onclick onclose oncontextlost oncontextmenu oncontextrestored oncopy oncuechange oncut "
     "ondblclick ondrag ondragend ondragenter ondragleave ondragover ondragstart ondrop "
     "ondurationchange onemptied onended onerror onfocus onformdata ongotpointercapture oninput "
     "oninvalid onkeydown onkeypress onkeyup onload onloadeddata onloadedmetadata onloadstart "
     "onlostpointercapture onmousedown onmouseenter onmouseleave onmousemove onmouseout "
     "onmouseover "
     "onmouseup onpaste onpause onplay onplaying onpointercancel onpointerdown onpointerenter "
     "onpointerleave onpointermove onpointerout onpointerover onpointerrawupdate onpointerup "
     "onprogress onratechange onreset onresize onscroll onscrollend onsecuritypolicyviolation "
     "onseeked onseeking onselect onslotchange onstalled onsubmit onsuspend ontimeupdate ontoggle "
     "onvolumechange onwaiting onwheel"},
    {"window-events",
     "onafterprint onbeforeprint onbeforeunload onhashchange onlanguagechange onmessage "
     "onmessageerror onoffline ononline onpagehide onpageshow onpopstate onrejectionhandled "
     "onstorage onunhandledrejection onunload"},

    // Any element may have these.
    {"aria",
     "aria-label aria-labelledby aria-describedby aria-description aria-details=<id> "
     "aria-roledescription aria-hidden=%truth aria-controls aria-flowto aria-owns "
     "aria-keyshortcuts "
     "aria-atomic=%truth aria-busy=%truth aria-disabled=%truth aria-errormessage=<id> "
     "aria-current=%truth|'page'|'step'|'location'|'date'|'time' "
     "aria-haspopup=%truth|'menu'|'listbox'|'tree'|'grid'|'dialog' "
     "aria-invalid=%truth|'grammar'|'spelling' aria-live='off'|'polite'|'assertive' "
     "aria-relevant=all|<relevant-changes>"},
    // These depend on the role: see aria.cpp.
    {"aria-states",
     "aria-activedescendant=<id> aria-autocomplete='inline'|'list'|'both'|'none' "
     "aria-checked=%state|'mixed' aria-pressed=%state|'mixed' aria-expanded=%state "
     "aria-selected=%state aria-modal=%truth aria-multiline=%truth aria-multiselectable=%truth "
     "aria-readonly=%truth aria-required=%truth aria-level=<positive> aria-posinset=<positive> "
     "aria-setsize=%count aria-colcount=%count aria-colindex=<positive> aria-colspan=<positive> "
     "aria-rowcount=%count aria-rowindex=<positive> aria-rowspan=<positive> "
     "aria-orientation='horizontal'|'vertical'|'undefined' "
     "aria-sort='ascending'|'descending'|'none'|'other' aria-valuemin=<float> "
     "aria-valuemax=<float> aria-valuenow=<float> aria-valuetext"},

    {"anchor", "%plain %typed %no-microdata name=<id>"},
    {"hyperlink", "%global -rev name=<id> %destination %referrer +href=<uri>"},
    {"area", "%global %destination shape=~rect|circle|poly|default coords"},
    {"destination",
     "rel target=<target> download hreflang=%language type=<media-type> ping=(<uri>)*"},
    {"link",
     "%plain %fetch %disabled href=<nonblank> hreflang=%language type=<media-type> media "
     "sizes=~any|(<icon-size>)+ imagesrcset imagesizes integrity color=<color> blocking=(render)+ "
     "scope=<uri> updateviacache=imports|all|none workertype=classic|module "
     "as=audio|audioworklet|document|embed|fetch|font|image|manifest|object|paintworklet|report|"
     "script|serviceworker|sharedworker|style|track|video|worker|xslt|''"},
    {"meta", "%plain -itemprop"},
    {"meta-rdfa", "%meta %rdfa -rel -rev"},
    {"edit", "%global cite=<uri> datetime=<date>|<date-and-time>"},
    {"cell", "%global colspan=<positive> rowspan=<unsigned> headers"},
    {"media",
     "%global %cross-origin %newer-media controls=~controls|<blank> autoplay=~autoplay|<blank> "
     "loop=~loop|<blank> "
     "muted=~muted|<blank> preload=~none|metadata|auto|<blank>"},
    {"video", "%media %size poster=<nonblank> playsinline=~playsinline|<blank>"},
    {"object", "%global %size type=<media-type> name=<context-name> usemap=<hash-name> form=<id>"},
    {"size", "width=<unsigned> height=<unsigned>"},
    {"loading", "loading=lazy|eager"},
    {"fetch", "%cross-origin %referrer fetchpriority=high|low|auto"},
    {"cross-origin", "crossorigin=~anonymous|use-credentials|<blank>"},
    {"referrer",
     "referrerpolicy=no-referrer|no-referrer-when-downgrade|same-origin|origin|strict-origin|"
     "origin-when-cross-origin|strict-origin-when-cross-origin|unsafe-url|''"},

    // EPUB 3.4 replaces these: see html_epub34.cpp.
    {"its", "its-*"},
    {"script-charset", "charset"},
    {"newer-global", ""},
    {"newer-image", ""},
    {"newer-media", ""},

    // Values
    {"language", "<language>|<blank>"},
    {"terms", "(<term>)+|''"},
    {"truth", "'true'|'false'"},
    {"state", "%truth|'undefined'"},
    {"count", "<unsigned>|-1"},
};

}  // namespace

constexpr grammar::Module html_attributes{.ns = xml::Ns::xhtml, .groups = html_attribute_groups};

}  // namespace octavo::checker::markup
