#include "publication/text/extractor.hpp"

#include "base/scanning.hpp"
#include "base/strings.hpp"

namespace octavo::text {
namespace {

/// The whole part of the first number of a list of SVG lengths.
std::optional<int> first_coordinate(std::string_view lengths) {
  return parse_integer<int>(lengths.substr(0, lengths.find_first_not_of("-0123456789")));
}

void replay_content(const xml::Element& element, Extractor& extractor) {
  extractor.text(element.text, nowhere);
  for (const xml::Element& child : element.children) {
    extractor.start(child);
    replay_content(child, extractor);
    extractor.end(child.name, nowhere);
    extractor.text(child.tail, nowhere);
  }
}

}  // namespace

void Extractor::start(const xml::Tag& tag, Appearance appearance) {
  const Open& parent = open_.back();
  Open element{.role = roles_.get(tag.name, role_of),
               .unseen = parent.unseen,
               .invisible = parent.invisible,
               .preformatted = parent.preformatted};
  // A head that was never closed has the body inside it.
  if (element.role == Role::body && parent.role == Role::unseen) element.unseen = false;
  element.unseen |=
      element.role == Role::unseen || (element.role == Role::list && manner_.as_label);
  if (!manner_.keep_hidden) {
    element.unseen |= appearance.display == Appearance::Display::none;
    if (appearance.visible) element.invisible = !*appearance.visible;
  }
  // Where a line break is hidden, the words on either side are still two.
  if (element.unseen && !parent.unseen && element.role == Role::line) flow_.leave(Gap::space);
  if (!element.unseen) {
    const bool is_block =
        appearance.display == Appearance::Display::block && element.role == Role::phrase;
    element.gap = is_block ? Gap::line : gap_around(element.role);
    begin_seen(tag, element);
  }
  open_.push_back(element);
}

void Extractor::begin_seen(const xml::Tag& tag, Open& element) {
  if (formula_.is_open()) {
    element.in_formula = true;
    formula_.start(tag);
    return;
  }
  if (element.role == Role::math && tag.value("display") == "block") element.gap = Gap::line;
  flow_.leave(element.gap);
  switch (element.role) {
    case Role::preformatted:
      element.preformatted = true;
      break;
    case Role::superscript:
    case Role::subscript:
      element.place_after_digit = flow_.place_after_digit();
      break;
    case Role::image:
      if (manner_.as_label && !element.invisible) {
        flow_.write(tag.value(tag.has("alt") ? "alt" : "title"));
      }
      break;
    case Role::svg_text:
      pen_ = {first_coordinate(tag.value("x")), first_coordinate(tag.value("y")).value_or(0)};
      break;
    case Role::svg_span:
      move_pen(tag);
      break;
    case Role::math:
      begin_math(tag, element);
      break;
    default:
      break;
  }
}

void Extractor::begin_math(const xml::Tag& tag, Open& element) {
  const std::string_view spoken = tag.value("alttext");
  if (!spoken.empty() || element.invisible) {
    if (!element.invisible) flow_.write(spoken);
    element.unseen = true;
    return;
  }
  if (flow_.place_after_digit()) flow_.leave(Gap::space);  // one and a half is not 11/2
  element.in_formula = true;
  formula_.start(tag);
}

// SVG has no lines, only places. A piece that goes on to the right is kerned, often in mid-word.
void Extractor::move_pen(const xml::Tag& tag) {
  const Pen to{first_coordinate(tag.value("x")), first_coordinate(tag.value("y"))};
  const bool steps_down = tag.value("dy").find_first_of("123456789") != std::string_view::npos;
  const bool goes_back = to.x && pen_.x && *to.x < *pen_.x;
  if ((to.y && to.y != pen_.y) || (to.x && steps_down) || goes_back) flow_.leave(Gap::line);
  if (to.x) pen_.x = to.x;
  if (to.y) pen_.y = to.y;
}

void Extractor::end(const xml::Name& /*name*/, Span /*span*/) {
  const Open element = open_.back();
  open_.pop_back();
  if (element.in_formula) {
    formula_.end();
    if (formula_.is_open()) return;
    flow_.write(formula_.take());
  }
  if (const auto place = element.place_after_digit) {
    element.role == Role::superscript ? flow_.raise_number(*place) : flow_.lower_number(*place);
  }
  flow_.leave(element.gap);
}

void Extractor::text(std::string_view text, Span /*span*/) {
  const Open& element = open_.back();
  if (element.unseen || element.invisible) return;
  if (element.in_formula) {
    formula_.write(text);
  } else if (element.preformatted) {
    flow_.write_preformatted(text);
  } else {
    flow_.write(text);
  }
}

std::string line_of(const xml::Element& element, Manner manner) {
  Extractor extractor(manner);
  replay_content(element, extractor);
  return collapse_spaces(extractor.take());
}

}  // namespace octavo::text
