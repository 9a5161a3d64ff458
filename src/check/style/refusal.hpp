#pragma once

#include <string_view>

#include "base/span.hpp"
#include "check/catalogue/style.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::checker {

/// A place where CSS is sound, but beyond what EPUBCheck can read.
struct CssRefusal {
  CssFeature feature;
  Span span;
  std::string_view token;

  static CssRefusal at(const css::Token& token, CssFeature feature) {
    return {feature, token.span, token.text};
  }
  /// For the comment between two tokens.
  static CssRefusal between(const css::Token& before, const css::Token& after) {
    return {CssFeature::comment, {before.span.end, after.span.begin}, text_between(before, after)};
  }

  /// The whitespace and comments that separate two neighbours in one text.
  static std::string_view text_between(const css::Token& before, const css::Token& after) {
    return {before.text.data() + before.text.size(), after.span.begin - before.span.end};
  }
};

}  // namespace octavo::checker
