#include "edit/upgrade/style_sheets.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "edit/upgrade/restyler.hpp"
#include "syntax/css_components.hpp"
#include "syntax/css_parser.hpp"
#include "xml/splice.hpp"

namespace octavo::edit {
namespace {

using css::TokenKind;

/// The parts of a selector list.
std::vector<css::Tokens> split_selectors(css::Tokens list) {
  std::vector<css::Tokens> selectors;
  std::size_t begin = 0;
  int depth = 0;
  for (std::size_t i = 0; i <= list.size(); ++i) {
    const TokenKind kind = i < list.size() ? list[i].kind : TokenKind::end;
    if (kind == TokenKind::function || kind == TokenKind::open_paren) ++depth;
    if (kind == TokenKind::close_paren) --depth;
    if (kind == TokenKind::end || (kind == TokenKind::comma && depth == 0)) {
      if (i > begin) selectors.push_back(list.subspan(begin, i - begin));
      begin = i + 1;
    }
  }
  return selectors;
}

class SelectorTwins final : public css::Handler {
 public:
  SelectorTwins(xml::Splices& splices, const StringSet& retired)
      : splices_(splices), retired_(retired) {}

  void style_rule(css::Tokens list, const css::Token& /*brace*/) override {
    const std::vector<css::Tokens> selectors = split_selectors(list);
    StringSet present;
    for (const css::Tokens selector : selectors)
      present.emplace(css::span_of(selector).in(splices_.text()));
    for (const css::Tokens selector : selectors) {
      const std::string twin = twin_of(selector);
      if (present.insert(twin).second) splices_.insert(css::span_of(selector).end, ", " + twin);
    }
  }

 private:
  /// Names in brackets stay: a twin of :not(p) would match every p. A twin gets no twin.
  [[nodiscard]] std::string twin_of(css::Tokens selector) const {
    const Span span = css::span_of(selector);
    xml::Splices twin(span.in(splices_.text()));
    if (contains(twin.text(), '.' + class_for_retired(""))) return twin.apply();
    bool named_otherwise = false;  // the token before makes this one no name of an element
    for (const css::Tokens component : css::components_of(selector)) {
      const css::Token& token = component.front();
      if (token.kind == TokenKind::ident && !named_otherwise && retired_.contains(token.text)) {
        twin.replace({token.span.begin - span.begin, token.span.end - span.begin},
                     '.' + class_for_retired(token.text));
      }
      named_otherwise =
          token.kind == TokenKind::colon || token.is_delim('.') || token.is_delim('|');
    }
    return twin.apply();
  }

  xml::Splices& splices_;
  const StringSet& retired_;
};

bool is_simple_selector(std::string_view selector) {
  const auto is_plain = [](char c) {
    return is_alnum(c) || !is_ascii(c) || c == '-' || c == '_' || c == '.';
  };
  return selector == "*" ||
         (std::ranges::all_of(selector.substr(selector.starts_with('#') ? 1 : 0), is_plain) &&
          std::ranges::count(selector, '.') <= (selector.starts_with('#') ? 0 : 1));
}

}  // namespace

std::string with_retired_selectors(std::string_view css, const StringSet& retired,
                                   const Limits& limits) {
  xml::Splices splices(css);
  SelectorTwins twins(splices, retired);
  if (!retired.empty()) css::parse_style_sheet(css, twins, limits);
  return splices.apply();
}

class Directions::Taker final : public css::Handler {
 public:
  Taker(std::string_view css, Directions& directions) : splices_(css), directions_(directions) {}

  void style_rule(css::Tokens list, const css::Token& /*brace*/) override {
    selectors_.clear();
    for (const css::Tokens selector : split_selectors(list)) {
      selectors_.push_back(css::span_of(selector).in(splices_.text()));
    }
  }

  void declaration(const css::Declaration& declaration) override {
    if (!declaration.is("direction") && !declaration.is("unicode-bidi")) return;
    const Span span = declaration.span;
    const css::Token next = css::Tokenizer(splices_.text().substr(span.end)).next_significant();
    splices_.erase(
        {span.begin, span.end + (next.kind == TokenKind::semicolon ? next.span.end : 0)});

    const std::string value = declaration.value.empty() ? "" : to_lower(declaration.value[0].text);
    if (value != "ltr" && value != "rtl") return;
    for (const std::string_view selector : selectors_) {
      if (is_simple_selector(selector)) {
        directions_.by_selector_[std::string(selector)] = value;
      } else if (value == "rtl") {
        directions_.lost_.emplace_back(selector);
      }
    }
  }

  [[nodiscard]] std::string rest() const { return splices_.apply(); }

 private:
  xml::Splices splices_;
  Directions& directions_;
  std::vector<std::string_view> selectors_{""};
};

std::string Directions::take_from_sheet(std::string_view css, const Limits& limits) {
  Taker taker(css, *this);
  css::parse_style_sheet(css, taker, limits);
  return taker.rest();
}

std::string Directions::take_from_declarations(std::string_view css, const Limits& limits) {
  Taker taker(css, *this);
  css::parse_declarations(css, taker, limits);
  return taker.rest();
}

void Directions::add(const Directions& later) {
  for (const auto& [selector, direction] : later.by_selector_) by_selector_[selector] = direction;
}

std::string_view Directions::of(const xml::Element& element) const {
  if (by_selector_.empty()) return {};
  // From the most specific to the least.
  std::vector<std::string> selectors{"", fmt::format("#{}", element.value("id"))};
  for (const std::string_view type : {element.name.local, std::string_view()}) {
    for (const std::string_view name : words(element.value("class"))) {
      selectors.push_back(fmt::format("{}.{}", type, name));
    }
  }
  selectors.emplace_back(element.name.local);
  if (element.name.local == "html") selectors.emplace_back("*");
  for (const std::string& selector : selectors) {
    if (const std::string* direction = lookup(by_selector_, selector)) return *direction;
  }
  return {};
}

}  // namespace octavo::edit
