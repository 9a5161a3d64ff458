#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "base/strings.hpp"
#include "support/matchers.hpp"
#include "syntax/css_parser.hpp"
#include "syntax/css_tokens.hpp"
#include "syntax/css_urls.hpp"

namespace octavo::css {
namespace {

TEST(CssTokens, HaveAKindAndAValue) {
  using enum TokenKind;
  const struct {
    const char* text;
    TokenKind kind;
    const char* value;
  } cases[] = {
      {"\xEF\xBB\xBF-é-1 ", ident, "-é-1"},
      {"--", ident, "--"},
      {"\\41 b\\0 \\.", ident, "Ab\xEF\xBF\xBD."},
      {"rgb(", function, "rgb"},
      {"url( 'a')", function, "url"},
      {"@media", at_keyword, "media"},
      {"@1", delim, "@"},
      {"#1a", hash, "1a"},
      {"'a\\\r\nb\\''", string, "ab'"},
      {"\"a", string, "a"},
      {"'a\n'", bad_string, "a"},
      {"U\\52L( a\\).png )", url, "a).png"},
      {"url(a b) c", bad_url, "a b"},
      {"+.5e1.", number, "+.5e1"},
      {"5%", percentage, "5%"},
      {"1em", dimension, "em"},
      {"/* a */b", comment, "/* a */"},
      {"<!--", cdo, "<!--"},
      {"-->", cdc, "-->"},
      {"}", close_curly, "}"},
      {"", end, ""},
  };
  for (const auto& [text, kind, value] : cases) {
    const Token token = Tokenizer(text).next();
    EXPECT_EQ(token.kind, kind) << text;
    EXPECT_EQ(token.value(), value) << text;
  }
}

TEST(CssTokens, KnowTheirNumber) {
  EXPECT_EQ(Tokenizer("+1.5e2px").next().number(), 150);
  EXPECT_EQ(Tokenizer("-.5%").next().number(), -0.5);
  EXPECT_TRUE(Tokenizer("3em").next().is_integer());
  EXPECT_FALSE(Tokenizer("3.0").next().is_integer());
}

struct CssOutline : Handler {
  void at_rule(const AtRule& rule) override {
    text +=
        fmt::format("{}/{}{}", rule.keyword.text, rule.prelude.size(), rule.has_block ? '{' : ';');
  }
  void style_rule(Tokens selectors, const Token& /*brace*/) override {
    text += fmt::format("{}{{", selectors.size());
  }
  void declaration(const Declaration& found) override {
    text +=
        fmt::format("{}/{}{};", found.name.text, found.value.size(), found.important ? "!" : "");
  }
  void end_block() override { text += '}'; }
  void error(const SyntaxError& found) override { text += fmt::format("<{}>", found.reason); }

  std::string text;
};

TEST(CssParser, StreamsRulesAndRecoversFromErrors) {
  const std::pair<const char*, const char*> cases[] = {
      {"<!-- @import 'a'; p.b { c: d e ! Important;; } -->", "@import/1;3{c/2!;}"},
      {"@media (a:b) { p { c: f(;) } }", "@media/5{1{c/3;}}"},
      {"p { a:hover { b: c } --d: { e }; }", "1{3{b/1;}--d/3;}"},
      {"p { a b; c: d }", "1{<\":\" has to follow \"a\">c/1;}"},
      {"p { *a: b }", "1{<a property name cannot start with \"*\">}"},
      {"p { a: 'b\n; c: d }", "1{<the string is not closed on its line>c/1;}"},
      {"p { a: b", "1{a/1;<\"{\" is never closed>}"},
      {"p { a: f(b", "1{<\"f(\" is never closed>}"},
      {"p { /* a", "1{<the comment is never closed>}"},
      {"p {} }", "1{}<\"}\" closes nothing>"},
      {"p {};", "1{}<\";\" stands outside any rule; a \"{\" may be missing before it>"},
      {"p { a: b; q { c: d }", "1{a/1;1{c/1;}<\"}\" is missing before this rule>}"},
      {"p { a: f(b } q { c: d) }", "1{<\"f(\" is never closed>}1{<\")\" closes nothing>c/2;}"},
      {"@import 'a'", "<the at-rule ends with neither \";\" nor a block>"},
      {"p", "<the rule that starts with \"p\" has no block>"},
  };
  for (const auto& [text, expected] : cases) {
    CssOutline outline;
    parse_style_sheet(text, outline, {});
    EXPECT_EQ(outline.text, expected) << text;
  }
}

TEST(CssParser, ReadsAStyleAttribute) {
  CssOutline outline;
  parse_declarations("a: b; c: d", outline, {});
  EXPECT_EQ(outline.text, "a/1;c/1;");
}

TEST(CssParser, RefusesNestingPastTheLimit) {
  Handler handler;
  for (const char opener : {'{', '(', '['}) {
    EXPECT_TRUE(test::fails_with(ErrorCode::limit_exceeded, "nesting", [&] {
      parse_style_sheet(std::string(1001, opener), handler, {});
    }));
  }
}

TEST(CssParser, RefusesADeclarationPastTheLimit) {
  Handler handler;
  EXPECT_TRUE(test::fails_with(ErrorCode::limit_exceeded, "document-size", [&] {
    parse_declarations("a:" + std::string(1 << 20, ','), handler, {});
  }));
}

struct CssBalance : Handler {
  void at_rule(const AtRule& rule) override { depth += rule.has_block ? 1 : 0; }
  void style_rule(Tokens /*selectors*/, const Token& /*brace*/) override { ++depth; }
  void end_block() override { --depth; }
  void error(const SyntaxError& found) override {
    furthest = std::max<std::size_t>(furthest, found.span.end);
  }

  int depth = 0;
  std::size_t furthest = 0;
};

TEST(CssParser, KeepsBlocksBalancedAndSpansInsideAnyText) {
  EXPECT_TRUE(rc::check([] {
    const auto pieces = *rc::gen::container<std::vector<std::string>>(
        rc::gen::element<std::string>("{", "}", "(", ")", "[", ";", ":", "'", "\\", "\r\n", "/*",
                                      "url(", "@a", "--b", "1e", "\xC3"));
    const std::string text = join(pieces, "");
    CssBalance balance;
    parse_style_sheet(text, balance, {});
    RC_ASSERT(balance.depth == 0);
    RC_ASSERT(balance.furthest <= text.size());
    for (const UrlUse& use : list_urls(text)) RC_ASSERT(use.span.end <= text.size());
  }));
}

TEST(CssUrls, AreListedWithTheirPlace) {
  const std::string_view sheet =
      "@import 'a'; @import url(\"b\"); @namespace url(n); /* url(x) */"
      "p { content: 'y'; background: url( c\\ d ) }";
  std::vector<std::string> found;
  for (const UrlUse& use : list_urls(sheet)) {
    found.push_back(fmt::format("{}|{}|{}", use.url, use.span.in(sheet), use.is_import));
  }
  EXPECT_EQ(found, (std::vector<std::string>{"a|a|true", "b|b|true", "c d|c\\ d|false"}));
}

TEST(CssUrls, SurviveEscaping) {
  const std::string url = "a (1)'\".png ";
  EXPECT_EQ(list_urls("url(" + escape_url(url) + ")").at(0).url, url);
  EXPECT_EQ(list_urls("url('" + escape_url(url) + "')").at(0).url, url);
}

}  // namespace
}  // namespace octavo::css
