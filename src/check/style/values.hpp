#pragma once

#include <optional>
#include <vector>

#include "check/style/refusal.hpp"
#include "syntax/css_parser.hpp"

namespace octavo::checker {

/// The first token of a value or prelude that EPUBCheck objects to, if any.
struct ValueVerdict {
  const css::Token* fault = nullptr;  ///< CSS objects too.
  std::optional<CssRefusal> refusal;  ///< It does not.
};

ValueVerdict judge_value(const css::Declaration& declaration);
ValueVerdict judge_prelude(const css::AtRule& rule);

/// The tokens of the URLs in a value. EPUBCheck does not follow those in another function.
std::vector<const css::Token*> urls_followed_by_epubcheck(css::Tokens tokens);

}  // namespace octavo::checker
