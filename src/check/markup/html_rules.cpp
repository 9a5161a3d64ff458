#include "check/markup/html_rules.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "check/grammar/names.hpp"
#include "check/markup/custom_elements.hpp"

namespace octavo::checker::markup {
namespace {

using xml::Ns;

/// The attribute that gives an element's microdata value, if that is a URL (HTML §5.2.4).
std::string_view item_value_attribute(std::string_view element) {
  if (is_one_of(element, {"a", "area"})) return "href";
  if (is_one_of(element, {"iframe", "embed", "object"})) return "data";
  return is_one_of(element, {"audio", "video"}) ? "src" : "";
}

bool declares_utf8(std::string_view content) {
  constexpr std::string_view type = "text/html;";
  const std::string lower = to_lower(content);
  const auto at = lower.find(type);
  return at != std::string::npos &&
         trim(std::string_view(lower).substr(at + type.size())).starts_with("charset=utf-8");
}

bool coordinates_fit(std::string_view shape, std::string_view coords) {
  const auto numbers = split(coords, ',');
  const bool are_integers = std::ranges::all_of(numbers, [](std::string_view number) {
    return is_digits(number.substr(number.starts_with('-') ? 1 : 0));
  });
  if (!are_integers) return false;
  if (shape == "circle") return numbers.size() == 3 && !numbers[2].starts_with('-');
  if (shape == "poly") return numbers.size() >= 6 && numbers.size() % 2 == 0;
  return shape == "rect" && numbers.size() == 4;
}

}  // namespace

HtmlRules::Check HtmlRules::check_of(const xml::Name& element) {
  static const auto checks = [] {
    constexpr std::pair<std::string_view, Check> rows[] = {
        {"area", &HtmlRules::area},     {"bdo", &HtmlRules::bdo},
        {"head", &HtmlRules::head},     {"link", &HtmlRules::link},
        {"map", &HtmlRules::map},       {"meta", &HtmlRules::meta},
        {"option", &HtmlRules::option}, {"select", &HtmlRules::select},
        {"title", &HtmlRules::title},   {"track", &HtmlRules::track}};
    grammar::NameTable<Check> by_name(4 * std::size(rows));
    for (const auto& [name, check] : rows) by_name[{Ns::xhtml, name}] = check;
    return by_name;
  }();
  return checks.find({element.ns, element.local});
}

void HtmlRules::start(const xml::Tag& tag) {
  ++depth_;
  if (tag.name.ns == Ns::xhtml) {
    check_attributes(tag);
    if (spec_ == Spec::epub34) check_for_epub34(tag);
    if (const Check check = checks_.get(tag.name, check_of)) (this->*check)(tag);
  } else if (tag.is(Ns::epub, "switch") || tag.is(Ns::epub, "trigger")) {
    findings_.add(rule::epub_element_deprecated, tag.span, tag.name.qualified);
  }
}

void HtmlRules::check_attributes(const xml::Tag& tag) {
  for (const auto& [name, value] : tag.attributes) {
    if (name.qualified == "lang") {
      const auto other = tag.attribute(Ns::xml, "lang");
      if (other && !equals_ignoring_case(value, *other) && !is_custom_element(tag.name)) {
        findings_.add(rule::language_attributes_differ, tag.span, value, *other);
      }
    } else if (name.qualified == "role") {
      if (value == "doc-endnote" || value == "doc-biblioentry") {
        findings_.add(rule::aria_role_deprecated, tag.span, value);
      }
    } else if (name.qualified == "itemprop") {
      const std::string_view needed = item_value_attribute(tag.name.local);
      if (!needed.empty() && !tag.has(needed)) {
        findings_.add(rule::microdata_value_missing, tag.span, tag.name.qualified, needed);
      }
    }
  }
}

void HtmlRules::check_for_epub34(const xml::Tag& tag) {
  constexpr std::pair<std::string_view, std::string_view> obsolete[] = {
      {"a", "name"}, {"img", "border"}, {"script", "charset"}, {"style", "type"}};
  for (const auto& [element, attribute] : obsolete) {
    if (tag.name.local == element && tag.has(attribute)) {
      findings_.add(rule::html_attribute_obsolete, tag.span, attribute, element);
    }
  }
  if (tag.name.local != "script" || !tag.has("src")) return;
  const std::string type = to_lower(tag.value("type"));
  const bool is_code = type.empty() || type == "module" || contains(type, "javascript") ||
                       contains(type, "ecmascript");
  if (!is_code) {
    findings_.add(rule::script_data_block_with_source, tag.span, type);
  }
}

void HtmlRules::begin_tally(Tally::Of what, const xml::Tag& tag) {
  tallies_.push_back({what, tag.span, depth_});
}

void HtmlRules::count(Tally::Of what) {
  if (!tallies_.empty() && tallies_.back().what == what) ++tallies_.back().count;
}

void HtmlRules::text(std::string_view text, Span /*span*/) {
  if (!tallies_.empty() && !is_blank(text)) count(Tally::Of::text);
}

void HtmlRules::end(const xml::Name& /*name*/, Span /*span*/) {
  if (!tallies_.empty() && tallies_.back().depth == depth_) {
    const auto [what, tag, depth, total] = tallies_.back();
    if (what == Tally::Of::titles && total == 0) findings_.add(rule::html_title_missing, tag);
    if (what == Tally::Of::text && total == 0) findings_.add(rule::html_title_empty, tag);
    if (what == Tally::Of::selected_options && total > 1)
      findings_.add(rule::select_with_several_choices, tag);
    tallies_.pop_back();
  }
  if (depth_-- < default_track_depth_) default_track_depth_ = 0;
}

void HtmlRules::finish() {
  for (const auto& [name, tags] : maps_) {
    if (tags.size() == 1) continue;
    for (const Span tag : tags) findings_.add(rule::map_name_repeated, tag, name);
  }
  if (!has_charset_) return;
  for (const Span tag : content_type_pragmas_) findings_.add(rule::encoding_declared_twice, tag);
}

void HtmlRules::area(const xml::Tag& tag) {
  const auto coords = tag.attribute("coords");
  const std::string shape = to_lower(trim(tag.attribute("shape").value_or("rect")));
  const bool needs_coords = tag.has("shape") && is_one_of(shape, {"rect", "circle", "poly"});
  if (coords ? !coordinates_fit(shape, *coords) : needs_coords) {
    findings_.add(rule::area_coordinates_invalid, tag.span, coords.value_or(""), shape);
  }
}

void HtmlRules::bdo(const xml::Tag& tag) {
  if (!tag.has("dir")) findings_.add(rule::attribute_missing, tag.span, tag.name.qualified, "dir");
}

void HtmlRules::head(const xml::Tag& tag) { begin_tally(Tally::Of::titles, tag); }

void HtmlRules::title(const xml::Tag& tag) {
  count(Tally::Of::titles);
  begin_tally(Tally::Of::text, tag);
}

void HtmlRules::link(const xml::Tag& tag) {
  if (tag.has("sizes") && tag.attribute("rel") != "icon")
    findings_.add(rule::link_sizes_without_icon, tag.span);
}

void HtmlRules::map(const xml::Tag& tag) {
  const auto name = tag.attribute("name");
  if (!name) return;
  maps_[std::string(*name)].push_back(tag.span);
  if (const auto id = tag.attribute("id"); id && id != name) {
    findings_.add(rule::map_name_differs_from_id, tag.span, *name, *id);
  }
}

void HtmlRules::meta(const xml::Tag& tag) {
  if (tag.has("charset") && std::exchange(has_charset_, true)) {
    findings_.add(rule::encoding_declared_twice, tag.span);
  }
  if (!equals_ignoring_case(tag.value("http-equiv"), "content-type")) return;
  content_type_pragmas_.push_back(tag.span);
  if (!declares_utf8(tag.value("content"))) {
    findings_.add(rule::content_type_pragma_invalid, tag.span, tag.value("content"));
  }
}

void HtmlRules::select(const xml::Tag& tag) {
  if (!tag.has("multiple")) begin_tally(Tally::Of::selected_options, tag);
}

void HtmlRules::option(const xml::Tag& tag) {
  if (tag.has("selected")) count(Tally::Of::selected_options);
}

void HtmlRules::track(const xml::Tag& tag) {
  if (tag.has("label") && tag.value("label").empty())
    findings_.add(rule::track_label_empty, tag.span);
  if (tag.has("default") && std::exchange(default_track_depth_, depth_) == depth_) {
    findings_.add(rule::default_track_repeated, tag.span);
  }
}

}  // namespace octavo::checker::markup
