// The selector matcher, the cascade, and the audit that stands on them.

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "content/style/cascade.hpp"
#include "content/style/matcher.hpp"
#include "octavo/audit.hpp"
#include "syntax/css_components.hpp"
#include "target.hpp"

namespace octavo::fuzz {
namespace {

using content::Node;

constexpr std::string_view styled_page = R"x(<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head><title>T</title><link rel="stylesheet" href="a.css"/></head>
<body><div id="a" class="a b"><h1>One</h1><p class="a">Some text <a href="#a">link</a></p><p/>
<div><p lang="fr"><b class="b"><a id="b" title="x y">b</a></b></p><p hidden="">c</p></div>
<ul><li>1</li><li class="a"><p>2</p></li><li>3</li></ul></div><p style="color: var(--a)">d</p></body></html>)x";

const xml::Document& page_to_style() {
  static const xml::Document document = xml::Document::parse(std::string(styled_page), {});
  return document;
}

/// Tries every way, with none of the matcher's short cuts across combinators.
bool matches_naively(std::span<const css::CompoundSelector> compounds, const Node& node,
                     const content::ElementList& elements) {
  const css::Selector subject{.compounds = {compounds.back()}};
  const Limits limits;
  if (!content::Matcher(elements, limits).matches(subject, node)) return false;
  if (compounds.size() == 1) return true;
  using enum css::Combinator;
  const css::Combinator combinator = compounds.back().combinator;
  const auto step = combinator <= child ? &Node::parent : &Node::previous;
  for (const Node* other = node.*step; other != nullptr; other = other->*step) {
    if (matches_naively(compounds.first(compounds.size() - 1), *other, elements)) return true;
    if (combinator == child || combinator == next_sibling) break;
  }
  return false;
}

void fuzz_selector(std::string_view input) {
  const Limits limits;
  const auto selectors = css::parse_selectors(css::tokenize(input), {}, limits);
  if (!selectors) return;
  const content::ElementList elements(page_to_style().root());
  content::Matcher matcher(elements, limits);
  for (const css::Selector& selector : *selectors) {
    for (const Node& node : elements.nodes()) {
      require(
          matcher.matches(selector, node) == matches_naively(selector.compounds, node, elements),
          "short cuts change no match");
    }
  }
}

void fuzz_cascade(std::string_view input) {
  const auto read = [&](const std::string& /*path*/) { return std::optional(std::string(input)); };
  const content::ElementList elements(page_to_style().root());
  const auto styles_for = [&](content::StyleScope scope) {
    return compute_styles(page_to_style(), "a.xhtml", elements,
                          content::StyleSheets(read, scope, {}));
  };
  require(
      std::ranges::equal(styles_for(content::StyleScope::visibility),
                         styles_for(content::StyleScope::appearance), {},
                         &content::ComputedStyle::is_hidden, &content::ComputedStyle::is_hidden),
      "what is hidden does not depend on the scope");
}

void fuzz_audit(std::string_view input) {
  audit(Source::from_memory(std::string(input)), {.mode = CheckMode::xhtml, .jobs = 1});
}

Seeds selector_seeds() {
  return {"div > p.a ~ p + *, #a b a[title~=x i]",
          ":is(ul, div) :not(.a):nth-last-child(2n+1 of p)",
          "*|p:has(> b a, ~ p):lang(fr), li:only-of-type::before, :root :empty"};
}

Seeds cascade_seeds() {
  return {
      "@import 'b.css' screen; @namespace e url(x); :root { --a: rgb(1 2 3 / 50%); --d: none }"
      ".a p { display: var(--d, block) !important; font: italic bold 2em/1 serif }",
      "@layer a, b; @layer b { p { visibility: hidden; & b { visibility: revert } } }"
      "@supports not (a: b) { @media (min-width: 1px) { a::after { content: 'x' } } }",
      "a { border: 1px solid hsl(1turn 5% 5%); background: url(a) #abc; text-shadow: 0 0 red;"
      "position: absolute; left: -9999px; clip: rect(0, 0, 0, 0); opacity: 50% }"};
}

Seeds audit_seeds() {
  return {std::string(styled_page),
          R"(<html xmlns="http://www.w3.org/1999/xhtml"><style>a { text-decoration: none }</style>
<main role="list" aria-owns="a b"><p id="a" role="listitem" aria-labelledby="b">Text <a href="b">b</a></p>
<table id="b"><tr><th id="c" scope="row"/><td headers="c"><img alt="" usemap="#m"/></td></tr></table>
<dl><div><dt/><dd/></div></dl><label><input autocomplete="work email"/></label>
<details aria-hidden="true"><summary/></details><h3 style="line-height: 1 !important"/></main></html>)"};
}

}  // namespace

std::span<const Target> style_targets() {
  static constexpr auto targets = std::to_array<Target>({
      {"selector", fuzz_selector, selector_seeds},
      {"cascade", fuzz_cascade, cascade_seeds},
      {"audit", fuzz_audit, audit_seeds, Mutation::markup},
  });
  return targets;
}

}  // namespace octavo::fuzz
