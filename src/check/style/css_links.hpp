#pragma once

#include <functional>
#include <string_view>

#include "check/facts.hpp"
#include "syntax/css_parser.hpp"

namespace octavo::checker {

/// Judges the URLs in one text of CSS, and records where they lead. It keeps its arguments.
class CssLinks {
 public:
  CssLinks(const ResourceContext& resource, Facts& facts, std::string_view text,
           const std::function<Span(Span)>& place)
      : resource_(resource), facts_(facts), text_(text), place_(place) {}

  void add_those_of(const css::AtRule& rule);
  void add_those_of(const css::Declaration& declaration, bool in_font_face);

 private:
  bool add(const css::Token& token, Use use, Span owner);
  void report_unwritten(const css::Token& token);
  void check_font_type(const css::Token& url);

  const ResourceContext& resource_;
  Facts& facts_;
  std::string_view text_;
  const std::function<Span(Span)>& place_;
};

}  // namespace octavo::checker
