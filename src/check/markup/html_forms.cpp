#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Element form_rows[] = {
    {"form",
     "%global action=<nonblank> method=%method enctype=%encoding name=<nonblank> accept-charset "
     "autocomplete=~on|off novalidate=~novalidate|<blank> target=<target>",
     "%flow"},
    {"fieldset", "%field", "legend?, %flow"},
    {"legend", "%global", "%caption-text"},
    {"label", "%global for=<id>", "%phrasing"},
    {"button", "%field %submission %popover-target value type=~submit", "%phrasing"},
    {"button.other", "%field %popover-target value +type=~button|reset", "%phrasing"},
    {"select", "%field %required %multiple autocomplete size=<positive>",
     "(option | optgroup)* & %scripts"},
    {"optgroup", "%global %disabled +label", "option* & %scripts"},
    {"option", "%global %disabled label=<nonblank> value selected=~selected|<blank>", "#text"},
    {"datalist", "%global", "(%phrasing | option)*"},
    {"textarea", "%textarea wrap=~soft", "#text"},
    {"textarea.hard", "%textarea +wrap=~hard +cols=<positive>", "#text"},
    {"output", "%field -disabled for", "%phrasing"},
    {"progress", "%global value=<unsigned-float> max=<positive-float>", "%phrasing"},
    {"meter",
     "%global +value=<float> min=<float> max=<float> low=<float> high=<float> optimum=<float>",
     "%phrasing"},

    {"input", "%input type=~text|search value dirname=<nonblank>", ""},
    {"input.plain", "%input +type=~tel|password value", ""},
    {"input.url", "%input +type=~url value=<uri>", ""},
    {"input.email", "%input +type=~email value=<email>", ""},
    {"input.emails", "%input +type=~email +multiple=~multiple|<blank> value=<emails>", ""},
    {"input.hidden", "%field +type=~hidden autocomplete value", ""},
    {"input.date", "%input +type=~date min=<date> max=<date> value=<date>|<blank> %whole-step", ""},
    {"input.month", "%input +type=~month min=<month> max=<month> value=<month>|<blank> %whole-step",
     ""},
    {"input.week", "%input +type=~week min=<week> max=<week> value=<week>|<blank> %whole-step", ""},
    {"input.time", "%input +type=~time min=<time> max=<time> value=<time>|<blank> %step", ""},
    {"input.local",
     "%input +type=~datetime-local min=<local-time> max=<local-time> value=<local-time>|<blank> "
     "%step",
     ""},
    {"input.number",
     "%input -size +type=~number min=<float> max=<float> value=<float>|<blank> %step", ""},
    {"input.range", "%input -size +type=~range min=<float> max=<float> value=<float> %step", ""},
    {"input.color", "%input +type=~color value=<color>|<blank>", ""},
    {"input.choice", "%input +type=~checkbox|radio value checked=~checked|<blank>", ""},
    {"input.file", "%input +type=~file %multiple accept capture=user|environment", ""},
    {"input.submit", "%input +type=~submit %submission %popover-target value", ""},
    {"input.image",
     "%input +type=~image %submission %popover-target %size +alt=<nonblank> src=<nonblank>", ""},
    {"input.button", "%input +type=~button|reset %popover-target value", ""},
};

constexpr grammar::Group form_groups[] = {
    {"control",
     "label | button | button.other | select | datalist | textarea | textarea.hard | output | "
     "progress | meter | input | input.plain | input.url | input.email | input.emails | "
     "input.hidden | input.date | input.month | input.week | input.time | input.local | "
     "input.number | input.range | input.color | input.choice | input.file | input.submit | "
     "input.image | input.button"},

    {"field", "%global %disabled name=<nonblank> form=<id>"},
    {"typing",
     "%field %required autocomplete placeholder aria-placeholder readonly=~readonly|<blank> "
     "minlength=<unsigned> maxlength=<unsigned>"},
    {"input", "%typing list=<id> pattern size=<positive>"},
    {"textarea", "%typing rows=<positive> cols=<positive> dirname=<nonblank>"},
    {"submission",
     "formaction=<nonblank> formmethod=%method formenctype=%encoding formtarget=<target> "
     "formnovalidate=~formnovalidate|<blank>"},
    {"popover-target", "popovertarget=<id> popovertargetaction=toggle|show|hide"},
    {"disabled", "disabled=~disabled|<blank>"},
    {"required", "required=~required|<blank>"},
    {"multiple", "multiple=~multiple|<blank>"},
    {"step", "step=~any|<positive-float>"},
    {"whole-step", "step=~any|<positive>"},

    {"method", "get|post|dialog"},
    {"encoding", "application/x-www-form-urlencoded|multipart/form-data|text/plain"},
};

}  // namespace

constexpr grammar::Module html_forms{xml::Ns::xhtml, form_rows, form_groups};

}  // namespace octavo::checker::markup
