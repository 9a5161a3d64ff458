#include "content/style/cascade.hpp"

#include <map>
#include <string>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "octavo/error.hpp"

namespace octavo::content {
namespace {

using Files = std::map<std::string, std::string>;

struct StyledPage {
  xml::Document document;
  ElementList elements;
  StyleSheets sheets;

  StyledPage(std::string_view head, std::string_view body, Files files = {},
             StyleScope scope = StyleScope::appearance)
      : document(xml::Document::parse(
            fmt::format(R"(<html xmlns="http://www.w3.org/1999/xhtml" lang="en-GB" )"
                        R"(xmlns:epub="http://www.idpf.org/2007/ops">)"
                        "<head>{}</head><body>{}</body></html>",
                        head, body),
            {})),
        elements(document.root()),
        sheets(
            [files = std::move(files)](const std::string& path) {
              return files.contains(path) ? std::optional(files.at(path)) : std::nullopt;
            },
            scope, {}) {}

  [[nodiscard]] std::map<std::string, ComputedStyle> by_id() const {
    const std::vector<ComputedStyle> styles = compute_styles(document, "a.xhtml", elements, sheets);
    std::map<std::string, ComputedStyle> found;
    for (const Node& node : elements.nodes()) {
      if (const auto id = node.element->attribute("id"))
        found[std::string(*id)] = styles[node.index];
    }
    return found;
  }
};

ComputedStyle style_of(std::string_view css, std::string_view body = R"(<p id="x" class="c"/>)") {
  return StyledPage(fmt::format("<style><![CDATA[{}]]></style>", css), body).by_id().at("x");
}

std::string color_from(std::string_view css, std::string_view body = R"(<p id="x" class="c"/>)") {
  const ComputedStyle style = style_of(css, body);
  return style.color ? css::to_hex(*style.color) : "unknown";
}

std::string selected_by(std::string_view selector) {
  const StyledPage page(
      fmt::format(
          R"(<style>@namespace e "http://www.idpf.org/2007/ops"; {} {{ opacity: 0 }}</style>)",
          selector),
      R"(<div id="a" class="one two"><h1 id="b">T</h1><p id="c" epub:type="note rear"/>)"
      R"(<p id="d" lang="fr-CA"><a id="e" href="x.PDF">x</a></p><p id="f" title="">y</p></div>)");
  std::string ids;
  for (const auto& [id, style] : page.by_id()) ids += style.opacity == 0 ? id : "";
  return ids;
}

TEST(Selectors, SelectWhatTheSpecificationSays) {
  const std::pair<const char*, const char*> cases[] = {{"p", "cdf"},
                                                       {"P", ""},
                                                       {"*", "abcdef"},
                                                       {".one.two", "a"},
                                                       {"#d, h1", "bd"},
                                                       {".two a", "e"},
                                                       {".two > a", ""},
                                                       {"#a>p>a", "e"},
                                                       {"h1 + p", "c"},
                                                       {"h1 ~ p", "cdf"},
                                                       {"#c ~ * a", "e"},
                                                       {"#d ~ p", "f"},
                                                       {"[title]", "f"},
                                                       {"[e|type~=rear]", "c"},
                                                       {"[type]", ""},
                                                       {"[*|type^='no']", "c"},
                                                       {"[lang|=fr]", "d"},
                                                       {"[href$='.pdf']", ""},
                                                       {"[href$='.pdf' i]", "e"},
                                                       {"[title*='']", ""},
                                                       {"div > :first-child", "b"},
                                                       {"p:first-of-type", "c"},
                                                       {"p:last-child", "f"},
                                                       {"div :only-child", "e"},
                                                       {"div > :nth-child(odd)", "bd"},
                                                       {"p:nth-child(-n + 3)", "cd"},
                                                       {"p:nth-last-of-type(2)", "d"},
                                                       {":nth-child(2 of p)", "d"},
                                                       {"p:not(#c, [lang])", "f"},
                                                       {":is(h1, :nonsense)", "b"},
                                                       {"p:has(> a)", "d"},
                                                       {":has(+ #c)", "b"},
                                                       {":has(p a)", "a"},
                                                       {"p:empty", "c"},
                                                       {":lang(fr)", "de"},
                                                       {":link", "e"},
                                                       {"a:hover, h1", "b"},
                                                       {"p::first-line", ""},
                                                       {":root > body > *", "a"}};
  for (const auto& [selector, ids] : cases) EXPECT_EQ(selected_by(selector), ids) << selector;
}

TEST(Selectors, OneInvalidSelectorDropsTheRule) {
  for (const char* selector : {"p:nonsense", "p >", "> p", "q|p", "#1", "[a=]", "p::x", ". c", "",
                               ":nth-child(n+)", "p::before a", ":not(::before)"}) {
    EXPECT_EQ(selected_by(std::string("h1, ") + selector), "") << selector;
  }
}

TEST(Cascade, OrdersByImportanceLayerSpecificityAndPosition) {
  EXPECT_EQ(color_from("p {color: red} p {color: blue}"), "#0000ff");
  EXPECT_EQ(color_from("#x {color: red} p.c.c {color: blue}"), "#ff0000");
  EXPECT_EQ(color_from("p {color: red} :where(#x) {color: blue}"), "#ff0000");
  EXPECT_EQ(color_from("p {color: red !important} #x {color: blue}"), "#ff0000");
  EXPECT_EQ(color_from("p {color: red} @layer a { #x {color: blue} }"), "#ff0000");
  EXPECT_EQ(color_from("@layer b, a; @layer a {p {color: red}} @layer b {#x {color: blue}}"),
            "#ff0000");
  EXPECT_EQ(color_from("#x {color: red}", R"(<p id="x" style="color: blue"/>)"), "#0000ff");
  EXPECT_EQ(color_from("p {color: red!important}", R"(<p id="x" style="color: blue"/>)"),
            "#ff0000");
  EXPECT_EQ(color_from("p {color: red; color: nonsense}"), "#ff0000");
  EXPECT_EQ(color_from("body { color: blue; & > p {color: red} }"), "#ff0000");
  EXPECT_EQ(color_from("", R"(<font color="00ff00"><b id="x"/></font>)"), "#00ff00");
}

TEST(Cascade, Inherits) {
  const char* const link = R"(<a id="x" href="b"/>)";
  EXPECT_EQ(color_from("body {color: red}"), "#ff0000");
  EXPECT_EQ(color_from("body {color: red}", link), "#0000ee");
  EXPECT_EQ(color_from("body {color: red} a {color: inherit}", link), "#ff0000");
  EXPECT_EQ(color_from("a {color: red; color: revert}", link), "#0000ee");
  EXPECT_EQ(style_of("body {background: red}").background, css::transparent);
  EXPECT_FLOAT_EQ(
      style_of("html {font-size: 10px} body {font-size: 2em} p {font-size: 150%}").font_size, 30);
  EXPECT_FLOAT_EQ(
      style_of("html {font-size: 10px} body {font-size: 2em} p {font-size: 3rem}").font_size, 30);
  EXPECT_TRUE(style_of("body {display: none} p {display: block}").is_hidden());
  EXPECT_FALSE(style_of("body {visibility: hidden} p {visibility: visible}").is_hidden());
}

TEST(Cascade, ReadsColours) {
  for (const char* red : {"RED", "#f00", "#FF0000ff", "rgb(255,0,0)", "rgb(100% 0% 0% / 1)",
                          "hsl(360 100% 50%)", "hwb(0turn 0% 0%)"}) {
    EXPECT_EQ(color_from(fmt::format("p {{color: {}}}", red)), "#ff0000") << red;
  }
  EXPECT_EQ(color_from("p {color: hsl(210, 50%, 40%)}"), "#336699");
  EXPECT_EQ(color_from("p {color: lab(50 0 0)}"), "unknown");
  EXPECT_EQ(color_from("p {color: #12345}"), "#000000");
}

TEST(Cascade, ExpandsShorthands) {
  const ComputedStyle style = style_of(
      "p {font: italic bold 12pt/2 serif; background: url(a.png) no-repeat #fff; "
      "border-bottom: 1px dotted; text-decoration: underline red} p::after {content: 'x'}");
  EXPECT_TRUE(style.italic && style.has_background_image && style.has_border);
  EXPECT_TRUE(style.has_generated_content);
  EXPECT_EQ(style.font_weight, 700);
  EXPECT_FLOAT_EQ(style.font_size, 16);
  EXPECT_EQ(style.background, css::white);
  EXPECT_NE(style.decoration, 0);
  EXPECT_FALSE(style_of("p {border: 1px solid; border-width: 0 1px}").has_border);
  EXPECT_TRUE(style_of("p {position: absolute; left: -999em}").out_of_sight);
}

TEST(Cascade, SubstitutesCustomProperties) {
  EXPECT_EQ(color_from(":root {--a: 255; --b: rgb(var(--a) 0 0)} p {--a: 0; color: var(--b)}"),
            "#ff0000");
  EXPECT_EQ(color_from("p {color: var(--none, var(--nor, blue))}"), "#0000ff");
  EXPECT_EQ(color_from("body {color: blue} p {--a: var(--b); --b: var(--a); color: red; "
                       "color: var(--a)}"),
            "#0000ff");
  std::string doubling = "p {color: var(--v60, red); --v0: x;";
  for (int i = 0; i < 60; ++i)
    doubling += fmt::format("--v{0}: var(--v{1}) var(--v{1});", i + 1, i);
  EXPECT_EQ(color_from(doubling + "}"), "#ff0000");
}

TEST(Cascade, FollowsConditions) {
  for (const char* yes : {"@media screen", "@media (min-width: 30em)", "@media not print",
                          "@supports (display: flex) and (not (-ms-x: y))"}) {
    EXPECT_EQ(color_from(fmt::format("{} {{p {{color: red}}}}", yes)), "#ff0000") << yes;
  }
  for (const char* no : {"@media print", "@media amzn-kf8", "@media (prefers-color-scheme: dark)",
                         "@media (max-width: 400px)", "@supports (display: nonsense)", "@page"}) {
    EXPECT_EQ(color_from(fmt::format("{} {{p {{color: red}}}}", no)), "#000000") << no;
  }
}

TEST(Cascade, FollowsLinksAndImports) {
  const StyledPage page(
      R"(<link rel="stylesheet" href="s/a.css"/><link rel="alternate stylesheet" href="night.css"/>)"
      R"(<link rel="stylesheet" href="night.css" media="print"/><link rel="stylesheet" href="no"/>)",
      R"(<p id="x"/>)",
      {{"s/a.css", "@import 'b.css'; p {color: red}"},
       {"s/b.css", "@import url(a.css); p {color: blue; font-weight: bold}"},
       {"night.css", "p {color: white}"}});
  const ComputedStyle style = page.by_id().at("x");
  EXPECT_EQ(css::to_hex(*style.color), "#ff0000");
  EXPECT_EQ(style.font_weight, 700);
}

TEST(Cascade, ListsHiddenElements) {
  const auto hidden = [](std::string_view head, std::string_view body) {
    const StyledPage page(head, body, {}, StyleScope::visibility);
    std::map<std::string, Hiding> ids;
    for (const auto& [element, how] : hidden_elements(page.document, "a.xhtml", page.sheets)) {
      if (element->has("id")) ids[std::string(element->value("id"))] = how;
    }
    return ids;
  };
  using testing::Pair;
  EXPECT_THAT(hidden("<style>.n {display: none} i {visibility: hidden} b {display: block}</style>",
                     R"(<p id="a" class="n"><i id="b"/></p><i id="c"/><b id="d" hidden=""/>)"),
              testing::ElementsAre(Pair("a", Hiding::whole), Pair("c", Hiding::own_text)));
  EXPECT_THAT(hidden("", R"(<p id="a" hidden=""/>)"), testing::SizeIs(1));
}

TEST(Cascade, RefusesSelectorsThatCostTooMuch) {
  std::string chain = "p";
  for (int i = 0; i < 1001; ++i) chain += "+p";
  EXPECT_THROW(style_of(chain + "{color: red}"), Error);
}

}  // namespace
}  // namespace octavo::content
