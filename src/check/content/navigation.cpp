#include "check/catalogue/navigation.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/content/handlers.hpp"
#include "publication/element_meaning.hpp"

namespace octavo::checker {
namespace {

using xml::Element;
using xml::Ns;

bool is_heading(const Element& element) {
  return element.name.ns == Ns::xhtml && heading_rank(element.name.local) > 0;
}

/// EPUB 3.3 §7.3: takes the children of an element in the order that it has to have them.
class Sequence {
 public:
  Sequence(const Element& parent, const Findings& findings)
      : parent_(parent), findings_(findings), rest_(parent.children) {
    if (!is_blank(parent.text)) report_text(parent.text, parent.span.end, 0);
    for (std::size_t next = 1; const Element& child : parent.children) {
      if (!is_blank(child.tail)) report_text(child.tail, child.end_tag.end, next);
      ++next;
    }
  }

  /// The next child, if it has one of these names.
  const Element* take(std::initializer_list<std::string_view> names) {
    if (rest_.empty() || !is_named(rest_.front(), names)) return nullptr;
    const Element* taken = rest_.data();
    rest_ = rest_.subspan(1);
    return taken;
  }

  /// The first child with one of these names. Those before it are out of place.
  const Element* seek(std::initializer_list<std::string_view> names, NavModel model) {
    for (; !rest_.empty() && !is_named(rest_.front(), names); rest_ = rest_.subspan(1)) {
      findings_.add(rule::element_out_of_place_in_nav, rest_.front().span,
                    rest_.front().name.qualified, parent_.name.local, model);
    }
    return take(names);
  }

  void finish(NavModel model) { seek({}, model); }

  void report_missing(NavPart what) const {
    if (parent_.end_tag.placed()) {
      findings_.add(rule::incomplete_nav_element, parent_.outer(), parent_.name.local, what);
    }
  }

 private:
  static bool is_named(const Element& element, std::initializer_list<std::string_view> names) {
    return element.name.ns == Ns::xhtml && is_one_of(element.name.local, names);
  }

  void report_text(std::string_view text, std::uint32_t begin, std::size_t next_child) const {
    const Span next =
        next_child < parent_.children.size() ? parent_.children[next_child].span : parent_.end_tag;
    if (!next.placed() || begin == Span::unplaced) return;
    findings_.add(rule::loose_text_in_nav, {begin, next.begin}, trim(text), parent_.name.local);
  }

  const Element& parent_;
  const Findings& findings_;
  std::span<const Element> rest_;
};

/// HTML lets a link in a list item hold blocks, but a label is phrasing content.
void check_phrasing_in_label(const Element& label, const Findings& findings) {
  constexpr std::string_view blocks =
      "address article aside blockquote dialog div dl fieldset figure footer form h1 h2 h3 h4 h5 "
      "h6 "
      "header hgroup hr main menu nav ol p pre section table ul";
  for (const Element& child : label.children) {
    if (label.name.local != "a" || !has_word(blocks, child.name.local)) continue;
    findings.add(rule::element_out_of_place_in_nav, child.span, child.name.qualified, "a",
                 NavModel::of_label);
  }
}

void check_nav_list(const Element& list, const Findings& findings);

void check_nav_entry(const Element& entry, const Findings& findings) {
  constexpr NavModel model = NavModel::of_entry;
  Sequence children(entry, findings);
  const Element* label = children.seek({"a", "span"}, model);
  if (label == nullptr) {
    children.report_missing(NavPart::label);
  } else {
    check_phrasing_in_label(*label, findings);
  }
  if (const Element* sublist = children.seek({"ol"}, model)) {
    check_nav_list(*sublist, findings);
  } else if (label != nullptr && label->name.local == "span") {
    children.report_missing(NavPart::sublist);
  }
  children.finish(model);
}

void check_nav_list(const Element& list, const Findings& findings) {
  Sequence children(list, findings);
  bool is_empty = true;
  while (const Element* entry = children.seek({"li"}, NavModel::of_list)) {
    is_empty = false;
    check_nav_entry(*entry, findings);
  }
  if (is_empty) children.report_missing(NavPart::entry);
}

void check_nav_structure(const Element& nav, const Findings& findings) {
  constexpr NavModel model = NavModel::of_nav;
  Sequence children(nav, findings);
  children.take({"h1", "h2", "h3", "h4", "h5", "h6", "hgroup"});
  if (const Element* list = children.seek({"ol"}, model)) {
    check_nav_list(*list, findings);
  } else {
    children.report_missing(NavPart::list);
  }
  children.finish(model);
}

enum class NavPlace : std::uint8_t { outside, in_nav, in_list };

/// Reports the headings, and the labels of entries, that say nothing. True if `element` does.
bool check_labels(const Element& element, NavPlace place, const Findings& findings) {
  NavPlace inner = place;
  if (element.is(Ns::xhtml, "nav") && element.attribute(Ns::epub, "type")) inner = NavPlace::in_nav;
  if (element.is(Ns::xhtml, "ol") && place == NavPlace::in_nav) inner = NavPlace::in_list;

  bool has_text = !is_blank(element.text) || !element.value("aria-label").empty();
  for (const Element& child : element.children) {
    const bool child_has_text = check_labels(child, inner, findings);
    const bool has_alternative = child.is(Ns::xhtml, "img") && !child.value("alt").empty();
    has_text = has_text || child_has_text || has_alternative || !is_blank(child.tail);
  }
  const bool is_label =
      place == NavPlace::in_list && (element.is(Ns::xhtml, "a") || element.is(Ns::xhtml, "span"));
  if (!has_text && (is_label || is_heading(element))) {
    findings.add(rule::empty_nav_label, element.span, element.name.local);
  }
  return has_text;
}

// EPUB 3.3 §7.4.4
void check_landmarks(const Element& nav, const Findings& findings) {
  StringMap<std::vector<const Element*>> links_by_meaning;
  for (const Element* link : nav.descendants_named(Ns::xhtml, "a")) {
    if (!link->attribute(Ns::epub, "type")) {
      findings.add(rule::landmark_without_type, link->span, link->value("href"));
    }
    for (const std::string_view type : words(link->value(Ns::epub, "type"))) {
      auto& links = links_by_meaning[to_lower(type) + ' ' + to_lower(link->value("href"))];
      if (links.empty() || links.back() != link) links.push_back(link);
    }
  }
  for (const auto& [meaning, links] : links_by_meaning) {
    if (links.size() == 1) continue;
    for (const Element* link : links) {
      findings.add(rule::repeated_landmark, link->span, words(meaning).front(),
                   link->value("href"));
    }
  }
}

void check_nav_of_its_type(const Element& nav, const Findings& findings) {
  const bool is_flat = has_epub_type(nav, "page-list") || has_epub_type(nav, "landmarks");
  if (is_flat && nav.descendants_named(Ns::xhtml, "ol").size() > 1) {
    findings.add(rule::nested_list_in_flat_nav, nav.span, nav.value(Ns::epub, "type"));
  }
  if (has_epub_type(nav, "landmarks")) check_landmarks(nav, findings);
  if (!is_flat && !has_epub_type(nav, "toc") &&
      (nav.children.empty() || !is_heading(nav.children[0]))) {
    findings.add(rule::other_nav_without_heading, nav.span, nav.value(Ns::epub, "type"));
  }
}

// EPUB 3.3 §7.4.1: one toc, and at most one of the others.
void check_nav_counts(const Element& body, std::span<const Element* const> navs,
                      const Findings& findings) {
  for (const std::string_view type : {"toc", "page-list", "landmarks"}) {
    const auto count =
        std::ranges::count_if(navs, [&](const Element* nav) { return has_epub_type(*nav, type); });
    if (count > 1) findings.add(rule::repeated_nav, body.span, count, type);
    if (count == 0 && type == "toc") findings.add(rule::navigation_without_toc, body.span);
  }
}

/// `navs` and the references are both in document order.
void check_remote_nav_links(std::span<const Element* const> navs, const References& references,
                            const Findings& findings) {
  for (const Reference link : references) {
    if (link.use != Use::hyperlink || link.home != Home::remote) continue;
    while (!navs.empty() && navs.front()->outer().end <= link.span.begin) navs = navs.subspan(1);
    if (navs.empty() || link.span.begin < navs.front()->span.begin) continue;
    for (const std::string_view type : {"toc", "page-list", "landmarks"}) {
      if (has_epub_type(*navs.front(), type))
        findings.add(rule::remote_nav_link, link.span, type, link.path);
    }
  }
}

}  // namespace

void check_navigation(const ResourceContext& resource, const xml::Document& document,
                      Facts& facts) {
  const Findings& findings = resource.findings;
  std::vector<const Element*> navs = document.root().descendants_named(Ns::xhtml, "nav");
  std::erase_if(navs, [](const Element* nav) { return !nav->attribute(Ns::epub, "type"); });
  for (const Element* nav : navs) {
    check_nav_structure(*nav, findings);
    if (has_epub_type(*nav, "toc") && !facts.toc.placed()) facts.toc = nav->outer();
  }
  check_remote_nav_links(navs, facts.references, findings);
  if (document.error()) return;

  for (const Element* nav : navs) check_nav_of_its_type(*nav, findings);
  check_labels(document.root(), NavPlace::outside, findings);
  if (const Element* body = document.root().child(Ns::xhtml, "body")) {
    check_nav_counts(*body, navs, findings);
  }
}

}  // namespace octavo::checker
