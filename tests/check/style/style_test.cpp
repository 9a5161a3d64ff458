#include <string>
#include <utility>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "base/encoding.hpp"
#include "support/matchers.hpp"
#include "support/media_files.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::Not;

TestBook styled_book(std::string css, TestBook book = minimal_book()) {
  return book.item("css", "s.css", "text/css", std::move(css))
      .head(R"(<link rel="stylesheet" type="text/css" href="s.css"/>)");
}

TEST(StyleSheet, MayUseWhatEpubcheckReads) {
  for (const char* css : {
           "\xEF\xBB\xBF@charset \"utf-8\";\r\n@namespace e url(https://example.org/e);",
           "a > b ~ .c#d:not(e f, [g]):has(> h)::after, [e|type~='x'], *|* { i: j !important }",
           "li:nth-child(2n + 1):is(.a, b) { width: calc(1px + (2em)); fill: url(#a); --d:; }",
           "/* a */b /* c */ d, /* e */f /* g */{ h/* i */: j } u + a, .u+a { b: U+0-7F }",
           "@layer a, b; @container (width > 1em) { p { a: b } @layer c; }",
           "@page :first { margin: 0 } @page :first { @top-left { content: 'a' } }",
           "@page { --a: {b: c} }",
           "@keyframes a { from { b: c } 50%, to { b: d } }",
       }) {
    EXPECT_THAT(check(styled_book(css)), ReportsNothing()) << css;
  }
}

TEST(StyleSheet, ThatIsSoundButBeyondEpubcheckHasARuleOfItsOwn) {
  const std::pair<const char*, const char*> cases[] = {
      {"p { a: b; & + q { c: d; r { e: f } } }", "nested rules"},
      {"p { @media print { i: j } }", "nested rules"},
      {"@scope (a) { > p { b: c } }", "nested rules"},
      {"p/* a */{ b: c }", "a comment"},
      {"p /* a */q { b: c }", "a comment"},
      {"[a='b' i] { c: d }", "the flags"},
      {"p:lang(de, fr) { a: b }", "this argument"},
      {"li:nth-child(2n of .a) { b: c }", "this argument"},
      {"p:has(a, > b) { c: d }", "this argument"},
      {"col || td { a: b }", "column combinator"},
      {"u+a { b: c }", "put spaces"},
      {"p { --a: {b: c} }", "in a value"},
      {"p { a: if(style(--b): c; else: d) }", "in a value"},
      {"@supports selector([a^=b]) { p { c: d } }", "condition"},
      {"@page { margin: 0; @top-left { content: 'a' } }", "margin boxes"},
      {"@media print { @layer a; p { b: c } }", "without a block"},
  };
  CheckOptions ignoring;
  ignoring.overrides.push_back({"css-refused-by-epubcheck", std::nullopt});
  for (const auto& [css, words] : cases) {
    EXPECT_THAT(check(styled_book(css)),
                Reports("css-refused-by-epubcheck").as(Severity::error).naming(words).alone())
        << css;
    EXPECT_THAT(check(styled_book(css), ignoring), ReportsNothing()) << css;
  }
}

TEST(StyleSheet, AnEmptyUrlReachesToTheNextParenthesis) {
  const auto result = check(styled_book("p { a: url(); b: f(c) }"));
  EXPECT_THAT(result, Reports("RSC-007"));
  EXPECT_THAT(result, Reports("RSC-020"));
  EXPECT_THAT(result, Not(Reports("CSS-008")));
}

TEST(StyleSheet, FaultsAreReportedOnTheirLine) {
  const std::pair<const char*, const char*> cases[] = {
      {"p { color red }", "css-syntax"},
      {"p { *zoom: 1 }", "css-syntax"},
      {"p { content: 'a }\n}", "css-syntax"},
      {"p color: red; }", "css-syntax"},
      {"p, { a: b }", "css-selector"},
      {".1a { a: b }", "css-selector"},
      {"p..a { a: b }", "css-selector"},
      {"> p { a: b }", "css-selector"},
      {"p[a=1] { a: b }", "css-selector"},
      {"p:not() { a: b }", "css-selector"},
      {"p { a: b c { d: e } }", "css-selector"},
      {"p { color: }", "css-value-missing"},
      {"p { a: @b }", "css-token-misplaced"},
      {"p { a: url('b' c) }", "css-token-misplaced"},
      {"@media print { @import 'a'; }", "css-token-misplaced"},
      {"p { a: b;; }", "css-extra-semicolon"},
      {"p { a: url() }", "css-url-unwritten"},
      {"p { a: url('') }", "css-url-empty"},
      {"@import;", "css-url-empty"},
      {"p { color: rgb0,0,0) }", "css-value-dropped"},
      {"p: { margin: 0 }", "css-rule-dropped"},
      {"@media print { p { a: b } @import 'a'; }", "css-rule-dropped"},
      {"p:is(1) { a: b }", "css-selector"},
      {"p/**/q { a: b }", "css-selector"},
      {"@charset 'utf-8' @font-face { a: b }", "css-token-misplaced"},
      {"@media print { p { a: b } c: d }", "css-token-misplaced"},
      {"p { unicode-range: U+1234567 }", "css-token-misplaced"},
      {"p { a: b }} q { direction: rtl }", "css-syntax"},
      {"p { DIRECTION: rtl }", "css-direction-property"},
      {"p { unicode-bidi: embed }", "css-direction-property"},
      {"@font-face {}", "font-face-empty"},
      {"p { background: url(gone.png) }", "RSC-007"},
      {"@import 'gone.css';", "RSC-007"},
      {"@import url('https://example.org/a.css');", "RSC-006"},
  };
  for (const auto& [css, rule] : cases) {
    EXPECT_THAT(check(styled_book(std::string("q {}\n") + css)),
                Reports(rule).at("s.css", 2).alone())
        << css;
  }
}

TEST(StyleSheet, AFontFaceWithADroppedDeclarationIsEmptyUnlessTheTextEnds) {
  EXPECT_THAT(check(styled_book("@font-face { color: }")), Not(Reports("CSS-019")));
  EXPECT_THAT(check(styled_book("@font-face { color: } p { a: b }")), Reports("CSS-019"));
}

TEST(StyleSheet, AMissingBraceIsReportedAtTheNextRule) {
  EXPECT_THAT(check(styled_book("p {\na: b;\n\nq { c: d }\nr { e: f }")),
              Reports("CSS-008").at("s.css", 4).alone());
}

TEST(StyleSheet, AFaultDoesNotHideLaterRules) {
  EXPECT_THAT(check(styled_book("p { a: f(b }\nq { direction: rtl }")),
              Reports("CSS-001").at("s.css", 2));
}

TEST(StyleSheet, MaySetTheDirectionInEpub2) {
  EXPECT_THAT(check(styled_book("p { direction: rtl }", minimal_epub2())), ReportsNothing());
}

TEST(StyleSheet, ShouldBeInUtf8) {
  const std::string utf16 = convert_encoding("\xEF\xBB\xBFp { a: b }", "UTF-8", "UTF-16LE").value();
  EXPECT_THAT(check(styled_book(utf16)), Reports("CSS-003").alone());
  EXPECT_THAT(check(styled_book("@charset \"ISO-8859-1\";")), Reports("CSS-004").alone());
  EXPECT_THAT(
      check(styled_book(convert_encoding("@charset \"utf-16\";", "UTF-8", "UTF-16LE").value())),
      Reports("css-unreadable-encoding").alone());
}

TEST(StyleSheet, HasUsageNotes) {
  const auto book = styled_book(
      "p { position: fixed;\n-epub-hyphens: auto;\n"
      "text-transform: -epub-fullwidth }\n@font-face { font-family: a }");
  const auto result = check(book, {.spec = Spec::epub34, .usage = true});
  EXPECT_THAT(result, Reports("CSS-006").at("s.css", 1));
  EXPECT_THAT(result, Reports("OBS-001").at("s.css", 2));
  EXPECT_THAT(result, Reports("OBS-001").at("s.css", 3));
  EXPECT_THAT(result, Reports("CSS-028").at("s.css", 4));
  EXPECT_THAT(check(book, {.usage = true}), Not(Reports("OBS-001")));
}

TEST(StyleSheet, FontsShouldHaveACoreType) {
  const auto with_font = [](TestBook book, const char* type) {
    return check(styled_book("@font-face { src: url(f.otf) }", std::move(book))
                     .item("f", "f.otf", type, sfnt_font()));
  };
  EXPECT_THAT(with_font(minimal_book(), "font/otf"), ReportsNothing());
  EXPECT_THAT(with_font(minimal_book(), "application/x-font-otf"), Reports("CSS-007"));
  EXPECT_THAT(with_font(minimal_epub2(), "application/x-font-otf"), ReportsNothing());
}

TEST(StyleSheet, MayPickAFontOutOfAnSvgFile) {
  const auto book = styled_book("@font-face { src: url(f.svg#f) }")
                        .item("f", "f.svg", "image/svg+xml",
                              R"(<svg xmlns="http://www.w3.org/2000/svg" id="f"/>)");
  EXPECT_THAT(check(book), ReportsNothing());
}

TEST(StyleElement, PlacesFindingsPastReferencesAndLineEnds) {
  const auto result = check(
      minimal_book().head("<style>a &gt; b {}\r\n<![CDATA[\r\np { direction: rtl }]]></style>"));
  ASSERT_THAT(result, Reports("CSS-001").at("c1.xhtml", 5).alone());
  EXPECT_EQ(result.findings[0].excerpt.culprit, "direction: rtl");
}

TEST(StyleAttribute, HoldsOnlyDeclarations) {
  const auto with_style = [](const std::string& css) {
    return check(minimal_book().body("<p style='" + css + "'>a</p>"));
  };
  EXPECT_THAT(with_style("color: red;;"), ReportsNothing());
  EXPECT_THAT(with_style("background: url(gone.png)"), Reports("RSC-007").at("c1.xhtml", 5));
  for (const char* css : {"a b; direction: rtl", "p { a: b }", "@a;", "a: b }"}) {
    EXPECT_THAT(with_style(css), Reports("CSS-008").at("c1.xhtml", 5).alone()) << css;
  }
}

TEST(AlternateStyle, NeedsATitleAndTagsThatAgree) {
  const auto book =
      styled_book("").head(R"(<link rel="alternate stylesheet" href="s.css" class="day night"/>)");
  EXPECT_THAT(check(book), Reports("CSS-015").alone());
  EXPECT_THAT(check(book, {.usage = true}), Reports("CSS-005"));
}

}  // namespace
}  // namespace octavo::test
