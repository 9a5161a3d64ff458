#pragma once

#include <vector>

#include "check/style/refusal.hpp"
#include "syntax/css_parser.hpp"

namespace octavo::checker {

/// What EPUBCheck makes of a selector list, beside what Selectors 4 §18 does.
struct SelectorVerdict {
  const css::Token* fault = nullptr;       ///< The first token that both reject.
  const css::Token* overlooked = nullptr;  ///< One that only EPUBCheck lets pass.
  std::vector<CssRefusal> refusals;        ///< Where only EPUBCheck objects.
};

/// `brace` follows the tokens, and is the fault if they end too soon. Selectors that are `relative`
/// to an outer rule may start with a combinator. Names of pseudo-classes are not judged.
SelectorVerdict judge_selectors(css::Tokens tokens, const css::Token& brace, bool relative);

}  // namespace octavo::checker
