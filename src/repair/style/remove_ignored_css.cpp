#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/style.hpp"
#include "repair/style/css_text.hpp"
#include "syntax/css_components.hpp"
#include "xml/splice.hpp"

namespace octavo::repair {
namespace style {
namespace {

bool is_empty_url(const Fault& fault) {
  return fault.is(rule::css_url_empty) || fault.is(rule::css_url_unwritten) ||
         fault.is(rule::css_url_unwritten_invalid);
}

bool spoils_its_item(const Fault& fault) {
  return is_empty_url(fault) || fault.is(rule::css_syntax) || fault.is(rule::css_selector) ||
         fault.is(rule::css_value_missing) || fault.is(rule::css_token_misplaced) ||
         fault.is(rule::css_extra_semicolon) || fault.is(rule::font_face_empty);
}

/// An image that cannot be loaded is as good as none, and the rest of the value still holds.
bool replace_empty_url(const Item& item, const Fault& fault, xml::Splices& splices) {
  if (!is_empty_url(fault) || item.is_at_rule() || item.prelude[0].is(css::TokenKind::ident, "src"))
    return false;
  for (const css::Tokens component : css::components_of(item.prelude)) {
    if (css::span_of(component).end > fault.span.begin) {
      splices.replace(css::span_of(component), "none");
      return true;
    }
  }
  return false;
}

void remove_item(const Item& item, CssText& css, xml::Splices& splices) {
  const std::string_view text = item.span.in(css.text);
  const std::string start = collapse_spaces(clip(text, 40));
  if (item.children.empty() || css.form == CssForm::attribute) {
    Span span = item.span;
    while (span.begin > 0 && is_space(css.text[span.begin - 1]) &&
           (span.end == css.text.size() || is_space(css.text[span.end])))
      --span.begin;
    splices.erase(span);
    css.note(fmt::format(R"(removed "{}", which browsers ignore)", start));
  } else {
    splices.replace(item.span, commented_out(text));
    css.note(
        fmt::format(
            R"(made a comment of the rule "{}", which browsers drop for a slip in it or before it)",
            start),
        true);
  }
}

/// False if there was nothing to remove.
bool remove_faulty_items(CssText& css) {
  const std::vector<css::Token> tokens = css::tokenize(css.text);
  const std::vector<Item> items = outline_of(tokens, css.form);
  xml::Splices splices(css.text);
  std::uint32_t done = 0;
  for (const Fault& fault : css.faults()) {
    const Item* item = spoils_its_item(fault) && fault.span.begin >= done
                           ? item_at(items, fault.span.begin)
                           : nullptr;
    if (item == nullptr || item->span.begin < done) continue;
    done = item->span.end;
    if (replace_empty_url(*item, fault, splices)) {
      css.note("wrote none in place of an empty url()");
    } else {
      remove_item(*item, css, splices);
    }
  }
  if (splices.empty()) return false;
  css.text = splices.apply();
  return true;
}

void remove_ignored_unless_rules_are_lost(Mending& mending) {
  edit_css(mending, [](CssText& css) {
    if (!open_end_of(css.text).swallows_rules) remove_ignored(css);
  });
}

}  // namespace

void remove_ignored(CssText& css) {
  if (const std::string closers = open_end_of(css.text).closers; !closers.empty()) {
    css.text += closers;
    css.note(fmt::format(R"(closed the CSS with "{}", as its end did)", trim(closers)));
  }
  // The checker reads no further in an attribute or a rule that has a fault, so more may show.
  constexpr int most_rounds = 16;
  for (int round = 0; round < most_rounds && remove_faulty_items(css); ++round) {
  }
}

}  // namespace style

extern constexpr Repair remove_ignored_css{
    .name = "remove-ignored-css",
    .stage = Stage::style,
    .summary =
        "Removes the declarations that every browser drops for their syntax, makes comments of "
        "such rules, and closes what is open at the end.",
    .bad = "p { color: ; *zoom: 1; margin: 0;; }",
    .good = "p { margin: 0; }",
    .answers = {{rule::css_syntax, perhaps},
                {rule::css_selector, perhaps},
                {rule::css_value_missing, perhaps},
                {rule::css_token_misplaced, perhaps},
                {rule::css_extra_semicolon, perhaps},
                {rule::css_url_empty, perhaps},
                {rule::css_url_unwritten, perhaps},
                {rule::css_url_unwritten_invalid, perhaps},
                {rule::css_url_unwritten_missing, perhaps},
                {rule::font_face_empty, perhaps}},
    .apply = style::remove_ignored_unless_rules_are_lost};

}  // namespace octavo::repair
