#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Element newer_html_rows[] = {
    {"br wbr", "%plain %typed %no-microdata", ""},
    {"rtc", "%untyped", "(%phrasing | rt)*"},
    {"object.flow object.flow-typed", "%object -usemap +data=<nonblank>", "%flow"},
    {"object object.typed", "%object -usemap +data=<nonblank>", "%phrasing"},
    {"dialog", "%global open=~open|<blank> closedby=any|closerequest|none", "%flow"},
    {"template",
     "%untyped src=<nonblank> for shadowrootmode=open|closed shadowrootclonable "
     "shadowrootserializable "
     "shadowrootdelegatesfocus shadowrootslotassignment shadowrootcustomelementregistry",
     "%fragment"},

    {"button", "%field %submission %popover-target value type=~submit command commandfor=<id>",
     "%phrasing"},
    {"button.other", "%field %popover-target value +type=~button|reset command commandfor=<id>",
     "%phrasing"},
    {"input.color", "%input +type=~color value=<color>|<blank> alpha colorspace", ""},
    {"input.submit", "%input +type=~submit %submission %popover-target value dirname=<nonblank>",
     ""},

    // A <select> that the author styles
    {"select", "%field %required %multiple autocomplete size=<positive>",
     "((button | button.other)?, (option | optgroup | hr | div.options)*) & %scripts"},
    {"optgroup", "%global %disabled label", "(legend?, (option | div.options)*) & %scripts"},
    {"div.options", "%global", "(option | optgroup | hr | div.options)* & %scripts"},
    {"option", "%global %disabled label=<nonblank> value selected=~selected|<blank>",
     "(%phrasing | div)*"},
    {"selectedcontent", "%global", ""},
};

constexpr grammar::Group newer_html_groups[] = {
    {"newer-phrasing", "#text | selectedcontent"},
    {"parameters", ""},

    {"newer-global",
     "autocorrect=~on|off|<blank> writingsuggestions=~true|false|<blank> headingoffset=<unsigned> "
     "headingreset aria-braillelabel aria-brailleroledescription aria-placeholder onbeforetoggle "
     "oncommand ontouchstart ontouchmove ontouchend ontouchcancel"},
    {"newer-image", "controls=~controls|<blank>"},
    {"newer-media", "%loading"},
    // The attributes of ITS 2.0 for HTML, which EPUB 3.4 names as an extension.
    {"its",
     "its-allowed-characters its-annotators-ref its-line-break-type its-loc-note its-loc-note-ref "
     "its-loc-note-type its-loc-quality-issue-comment its-loc-quality-issue-enabled "
     "its-loc-quality-issue-profile-ref its-loc-quality-issue-severity its-loc-quality-issue-type "
     "its-loc-quality-issues-ref its-loc-quality-rating-profile-ref its-loc-quality-rating-score "
     "its-loc-quality-rating-score-threshold its-loc-quality-rating-vote "
     "its-loc-quality-rating-vote-threshold its-locale-filter-list its-locale-filter-type "
     "its-mt-confidence its-org its-org-ref its-person its-person-ref its-prov-ref "
     "its-provenance-records-ref its-rev-org its-rev-org-ref its-rev-person its-rev-person-ref "
     "its-rev-tool its-rev-tool-ref its-storage-encoding its-storage-size its-ta-class-ref "
     "its-ta-confidence its-ta-ident its-ta-ident-ref its-ta-source its-term=~yes|no "
     "its-term-confidence its-term-info-ref its-tool its-tool-ref its-within-text=~yes|no|nested"},
    {"script-charset", "charset=~'utf-8'"},
};

}  // namespace

constexpr grammar::Module html_for_epub34{xml::Ns::xhtml, newer_html_rows, newer_html_groups};

}  // namespace octavo::checker::markup
