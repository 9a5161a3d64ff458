#include <string>

#include "base/strings.hpp"
#include "check/catalogue/style.hpp"
#include "repair/style/css_text.hpp"
#include "syntax/css_components.hpp"
#include "xml/splice.hpp"

namespace octavo::repair {
namespace {

using namespace style;

bool is_matter_of_spacing(const Fault& fault) {
  const checker::CssFeature feature = fault[key::css_feature];
  return feature == checker::CssFeature::comment || feature == checker::CssFeature::plus_after_u;
}

/// Comments alone do not part two tokens.
std::string without_comments(std::string_view gap) {
  css::Tokenizer tokenizer(gap);
  for (css::Token token; (token = tokenizer.next()).kind != css::TokenKind::end;) {
    if (token.kind == css::TokenKind::whitespace) return " ";
  }
  return "";
}

void respace(CssText& css) {
  xml::Splices splices(css.text);
  for (const Fault& fault : css.faults()) {
    if (!fault.is(rule::css_refused) || !is_matter_of_spacing(fault)) continue;
    const bool is_comment = fault[key::css_feature] == checker::CssFeature::comment;
    splices.replace(fault.span, is_comment ? without_comments(fault.span.in(css.text)) : " + ");
    css.note(is_comment ? "removed a comment that EPUBCheck trips over"
                        : R"(put spaces around a "+")");
  }
  css.text = splices.apply();
}

void respace_all_css(Mending& mending) { edit_css(mending, respace); }

Prospect if_matter_of_spacing(const Fault& fault) {
  return possible_if(is_matter_of_spacing(fault));
}

}  // namespace

extern constexpr Repair respace_css{
    .name = "respace-css",
    .stage = Stage::style,
    .summary =
        "Removes a comment, or adds a space, where EPUBCheck cannot read sound CSS otherwise.",
    .bad = "p/* body text */{ margin: 0 }",
    .good = "p{ margin: 0 }",
    .answers = {{rule::css_refused, if_matter_of_spacing}},
    .apply = respace_all_css};

}  // namespace octavo::repair
