#include <span>

#include "audit/audited.hpp"
#include "base/strings.hpp"

namespace octavo::test {
namespace {

using testing::Not;

/// Markup that breaks a rule, and the least change after which nothing is found.
struct PageCase {
  std::string_view rule;
  std::string_view markup;
  std::string_view wrong;
  std::string_view right;
};

void expect_cases(std::span<const PageCase> cases,
                  TestBook& (TestBook::*add)(std::string_view) = &TestBook::body) {
  const auto with = [&](std::string_view markup, std::string_view part) {
    const std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg")";
    return audited(
        (spotless_book().*add)(replace_all(replace_all(markup, "@", part), "<svg", svg)));
  };
  for (const auto& [rule, markup, wrong, right] : cases) {
    EXPECT_THAT(with(markup, wrong), Reports(rule).at("c1.xhtml")) << markup;
    EXPECT_THAT(with(markup, right), ReportsNothing()) << markup;
  }
}

TEST(AuditOfPages, RolesAndStates) {
  constexpr PageCase cases[] = {
      {"role-unknown", R"(<p role="@">a</p>)", "widget", "nonsense NOTE"},
      {"role-deprecated", R"(<ol @><li>a</li></ol>)", R"(role="directory")", ""},
      {"role-unfit-for-element", R"(<@ role="doc-chapter"/>)", "aside", "section"},
      {"role-unfit-for-element", R"(<a role="doc-noteref" @>1</a>)", "", R"(href="#top")"},
      {"role-unfit-for-element", R"(<img role="doc-cover" alt="@"/>)", "", "A whale"},
      {"state-unknown", R"(<p aria-@="true">a</p>)", "bussy", "busy"},
      {"state-value-invalid", R"(<p aria-live="@">a</p>)", "loud", "Polite"},
      {"state-value-invalid", R"(<p aria-details="@">a</p>)", "gone", "top"},
      {"state-value-invalid", R"(<ul><li aria-setsize="@">a</li></ul>)", "1.5", "2"},
      {"state-unfit-for-role", R"(<button aria-@="true">a</button>)", "selected", "pressed"},
      {"state-unfit-here", R"(<input type="checkbox" aria-label="a" aria-checked="@"/>)", "true",
       "false"},
      {"state-required-by-role", R"(<p role="heading" @>a</p>)", "", R"(aria-level="2")"},
      {"name-on-unnameable-element", R"(<span aria-label="a" @/>)", "", R"(role="img")"},
      {"role-without-its-children", R"(<div role="list"><p @>a</p></div>)", "",
       R"(role="listitem")"},
      {"role-without-its-parent",
       R"(<p role="list" aria-owns="a @"/><p id="a" role="listitem"/><p id="b" role="listitem"/>)",
       "", "b"},
      {"hidden-yet-focusable", R"(<p aria-hidden="true"><a href="#top" @>a</a></p>)", "",
       R"(tabindex="-1")"},
      {"control-inside-control", R"(<button>a<a @>b</a></button>)", R"(href="#top")", ""},
      {"control-inside-text-role", R"(<p role="text"><a @>b</a></p>)", R"(href="#top")", ""},
      {"decoration-with-meaning", R"(<img alt="" @/>)", R"(aria-describedby="top")", ""},
      {"type-without-role", R"(<section epub:type="bodymatter chapter" @/>)", "",
       R"(role="doc-chapter")"},
      {"type-without-role", R"(<aside epub:type="footnote" @/>)", "", R"(hidden="")"},
      {"type-where-role-cannot-go", R"(<ol><li epub:type="@">a</li></ol>)", "footnote",
       "endnote footnote"},
      {"type-where-role-cannot-go",
       R"(<nav epub:type="@"><a href="a" epub:type="index">a</a></nav>)", "loi", "landmarks"},
      {"landmarks-alike", R"(<nav aria-label="A"/><nav aria-label="@"/>)", "a", "b"},
      {"banner-repeated", R"(<header/><@><header/></@>)", "div", "section"},
      {"contentinfo-repeated", R"(<footer/><@><footer/></@>)", "div", "article"},
      {"main-repeated", R"(<main/><@/>)", "main", "div"},
      {"banner-nested", R"(<@><p role="banner"/></@>)", "nav", "div"},
      {"contentinfo-nested", R"(<@><p role="contentinfo"/></@>)", "main", "div"},
      {"main-nested", R"(<section @><main/></section>)", R"(aria-label="a")", ""}};
  expect_cases(cases);
}

TEST(AuditOfPages, Names) {
  constexpr PageCase cases[] = {
      {"image-without-alt", R"(<img @/>)", R"(alt=" ")", R"(alt="")"},
      {"image-without-alt", R"(<img aria-labelledby="a"/><p id="a" hidden=""><b>@</b></p>)", "",
       "A whale"},
      {"image-role-without-name", R"(<p role="img" title="@"/>)", "", "A whale"},
      {"svg-without-name", R"(<svg role="img"><title>@</title></svg>)", "", "A whale"},
      {"svg-picture-without-name", R"(<svg><image>@</image></svg>)", "", "<title>A whale</title>"},
      {"object-without-name", R"(<object data="a">@</object>)", "", "A whale"},
      {"image-button-without-name", R"(<input type="image" alt="@"/>)", "", "Go"},
      {"area-without-name",
       R"(<img alt="Map" usemap="#m"/><map name="m"><area href="a" alt="@"/></map>)", "", "North"},
      {"link-without-name", R"(<a href="a">&#160;<b style="display:@">a</b></a>)", "none",
       "inline"},
      {"link-without-name",
       R"(<a href="a"><math xmlns="http://www.w3.org/1998/Math/MathML"><mi>@</mi></math></a>)", "",
       "x"},
      {"link-text-says-nothing", R"(<a href="a">@</a>)", "Click here", "The map"},
      {"button-without-name", R"(<button><img alt="@"/></button>)", "", "Go"},
      {"input-button-without-name", R"(<input type="@"/>)", "button", "reset"},
      {"field-without-label", R"(<label for="@">Name</label><input id="a"/>)", "b", "a"},
      {"select-without-label", R"(<label>@<select><option>a</option></select></label>)", "",
       "Size"},
      {"field-with-only-a-title", R"(<input @="Name"/>)", "title", "aria-label"},
      {"frame-without-name", R"(<iframe title="@"/>)", "", "Quiz"},
      {"summary-without-name", R"(<details><summary>@</summary><img/></details>)", "", "More"},
      {"command-without-name", R"(<p role="button">@</p>)", "", "Go"},
      {"field-role-without-name", R"(<p role="textbox" aria-label="@">text</p>)", "", "Name"},
      {"toggle-without-name", R"(<p role="switch" aria-checked="true">@</p>)", "", "Sound"},
      {"meter-without-name", R"(<p role="meter" aria-valuenow="1" title="@"/>)", "", "Heat"},
      {"progress-without-name", R"(<p role="progressbar" title="@"/>)", "", "Load"},
      {"tooltip-without-name", R"(<p role="tooltip">@</p>)", "", "Tip"},
      {"dialog-without-name", R"(<p role="dialog" aria-labelledby="@"/>)", "gone", "top"},
      {"tree-item-without-name", R"(<div role="tree"><p role="treeitem">@</p></div>)", "", "Oak"},
      {"heading-without-text", R"(<h2><br/>@</h2>)", "", "Two"},
      {"table-header-without-text", R"(<table><tr><@/></tr></table>)", "th", "td"},
      {"alt-repeats-text", R"(<p><img alt="@"/> The whale</p>)", "the Whale", "It dives"},
      {"alt-is-file-name", R"(<img alt="@"/>)", "whale 2.JPG", "The logo of node.js"},
      {"alt-is-file-name", R"(<img alt="@"/>)", "IMG_2041", "1851"},
      {"alt-is-placeholder", R"(<img alt="@"/>)", "Picture 3", "Picture of a whale"},
      {"page-break-without-label", R"(<span role="doc-pagebreak" title="@"/>)", " ", "7"},
      {"video-without-captions", R"(<video><track kind="@"/></video>)", "chapters", "captions"}};
  expect_cases(cases);
}

TEST(AuditOfPages, Structure) {
  constexpr PageCase cases[] = {
      {"heading-level-skipped", R"(<h2 hidden="">a</h2><@>b</@>)", "h3", "h2"},
      {"list-with-stray-content", R"(<ul><li>a</li>@</ul>)", "<br/>", "&#160;"},
      {"list-item-outside-list", R"(<@><li>a</li></@>)", "div", "menu"},
      {"definitions-with-stray-content", R"(<dl><div><dt>a</dt><dd>b</dd></div>@</dl>)", "c", ""},
      {"definitions-without-pair", R"(<dl><dd>a</dd><dt>b</dt>@</dl>)", "", "<dd>c</dd>"},
      {"definition-outside-list", R"(<@><dt>a</dt><dd>b</dd></@>)", "div", "dl"},
      {"cell-names-no-header", R"(<table><tr><th id="a">a</th><td headers="@"/></tr></table>)",
       "top", "a"},
      {"scope-unfit", R"(<table><tr><th scope="@">a</th></tr></table>)", "column", "col"},
      {"table-summary-repeats-caption", R"(<table summary="@"><caption>Tides</caption></table>)",
       "tides", "By hour"},
      {"table-without-headers",
       "<table><tr><@>a</@><td>b</td><td>c</td></tr><tr><td>1</td><td>2</td><td>3</td></tr>"
       "<tr><td>4</td><td>5</td><td>6</td></tr></table>",
       "td", "th"},
      {"access-key-repeated", R"(<p accesskey="a"/><p accesskey="@"/>)", "a", "b"},
      {"tab-order-forced", R"(<p tabindex="@"/>)", "1", "0"},
      {"autocomplete-unknown", R"(<input aria-label="a" autocomplete="@"/>)", "work photo",
       "section-a billing work Email"},
      {"text-blinks", "<@>a</@>", "blink", "b"},
      {"text-scrolls", "<@>a</@>", "marquee", "p"},
      {"passage-language-unknown", R"(<p lang="@">a</p><p lang="qq"/>)", "fra", "grc"},
      {"language-against-script",
       "<p>The book is in English, and only quotes the start of the novel.</p>"
       R"(<p lang="@">Все счастливые семьи похожи друг на друга, каждая несчастливая семья несчастлива )"
       "по-своему. <b>Все смешалось в доме Облонских. Жена узнала, что муж был в связи.</b></p>",
       "en", "ru"}};
  expect_cases(cases);
}

TEST(AuditOfPages, Appearance) {
  constexpr PageCase cases[] = {
      {"contrast-too-low", R"(<p style="color:@">ab</p>)", "#777", "#767676"},
      {"contrast-too-low", R"(<p style="color:#888;font:@ 14pt serif">ab</p>)", "normal", "bold"},
      {"contrast-too-low", R"(<div style="background:#222 @"><p>ab</p></div>)", "", "url(a.png)"},
      {"contrast-too-low", R"(<div style="opacity:@"><p>ab</p></div>)", ".3", ".9"},
      {"contrast-too-low", R"(<p style="color:#aaa;text-shadow:0 0 2px @">ab</p>)", "#ccc", "#000"},
      {"contrast-too-low", R"(<p style="color:#aaa;position:absolute">ab</p>@)", "",
       R"(<img alt=""/>)"},
      {"contrast-too-low", R"(<button style="color:#aaa" @>ab</button>)", "", R"(disabled="")"},
      {"contrast-too-low", R"(<p style="color:#aaa;text-shadow:@ 2px #000">ab</p>)", "1px 1px",
       "0 0"},
      {"text-invisible", R"(<p style="color:#fff;background:@">ab</p>)", "none", "#000"},
      {"link-told-by-colour-alone",
       R"(<p>Look at <a href="a" style="text-decoration:none;@">it</a></p>)", "", "color:#c00"},
      {"link-told-by-colour-alone",
       R"(<p>Look at <a href="a" style="text-decoration:none;@">it</a></p>)", "",
       "border-bottom:1px dotted"},
      {"link-told-by-colour-alone",
       R"(<p>Look at @<a href="a" style="text-decoration:none">it</a></p>)", "", "<br/>"},
      {"spacing-forced", R"(<p style="font-size:25px;letter-spacing:@ !important">a</p>)", "2px",
       "3px"}};
  expect_cases(cases);
}

TEST(AuditOfPages, Head) {
  constexpr PageCase cases[] = {
      {"page-refreshes-itself", R"(<meta http-equiv="Refresh" content="@; url=a"/>)", "30", "0"},
      {"zoom-forbidden", R"(<meta name="viewport" content="user-scalable=@"/>)", "no", "yes"},
      {"zoom-limited", R"(<meta name="viewport" content="maximum-scale=@"/>)", "3", "5"}};
  expect_cases(cases, &TestBook::head);
  const auto with = [](std::string_view from, std::string_view to) {
    return audited(spotless_book().replace("c1.xhtml", from, to));
  };
  EXPECT_THAT(with(">Title<", ">&#160;<"), Reports("document-title").at("c1.xhtml", 3).alone());
  EXPECT_THAT(with(">Title<", ">c1.xhtml<"), Reports("title-is-file-name").alone());
  EXPECT_THAT(with(R"( lang="en")", ""), Reports("html-has-lang").at("c1.xhtml", 2).alone());
  EXPECT_THAT(with(R"("en")", R"("en_GB")"), Reports("html-lang-valid").alone());
  EXPECT_THAT(with(R"("en")", R"("en" xml:lang="fr")"), Reports("html-xml-lang-mismatch").alone());
  EXPECT_THAT(with("<body", R"(<body aria-hidden="true")"), Reports("aria-hidden-body"));
}

TEST(AuditOfPages, SkipsWhatALinkedSheetHides) {
  TestBook book = spotless_book().body(R"(<div class="print"><img/></div>)");
  EXPECT_THAT(audited(book), Reports("image-alt").at("c1.xhtml", 5).as(Severity::error));
  book.item("s", "s.css", "text/css", "@media screen { .print { display: none } }")
      .head(R"(<link rel="stylesheet" href="s.css"/>)");
  EXPECT_THAT(audited(book), Not(Reports("image-alt")));
}

TEST(AuditOfPages, EndsOnReferencesInACircle) {
  const CheckResult result = audited(spotless_book().body(
      R"(<h2 id="a" aria-labelledby="b"/><p id="b" aria-labelledby="a" aria-owns="c d"/>)"
      R"(<p id="c" aria-owns="b"/><p id="d" role="listitem"/>)"));
  EXPECT_THAT(result, Reports("empty-heading"));
  EXPECT_THAT(result, Reports("aria-required-parent"));
}

}  // namespace
}  // namespace octavo::test
