#include "../markup/page_cases.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

void expect_sheets(const FixOptions& options, std::initializer_list<PageCase> cases) {
  for (const auto& [css, expected] : cases) {
    SCOPED_TRACE(css);
    EXPECT_THAT(fix(with_sheet(minimal_book(), std::string(css)), options),
                MendsTo("s.css", expected));
  }
}

TEST(MendCss, RemovesWhatBrowsersIgnore) {
  expect_sheets({}, {{"p { color: ; *zoom: 1; margin: 0;; }", "p { margin: 0; }"},
                     {"p { color red; top: 0 }", "p { top: 0 }"},
                     {"p { content: 'a\n; top: 0 }", "p { top: 0 }"},
                     {"p { background: red url('') }", "p { background: red none }"},
                     {"@font-face { } p { top: 0 }", " p { top: 0 }"},
                     {"@media print { p { top: 0 }", "@media print { p { top: 0 }}"},
                     {"p { top: 0 } /* a", "p { top: 0 } /* a */"}});
}

TEST(MendCss, DoesNotWakeARuleThatBrowsersDrop) {
  EXPECT_THAT(fix(with_sheet(minimal_book(), "p { top: 0 }; h1 { color: red } b { top: 0 }")),
              AllOf(MendsTo("s.css", "p { top: 0 }/* ; h1 { color: red } */ b { top: 0 }"),
                    UsesRepair("remove-ignored-css", true)));
}

TEST(MendCss, MendsItInPagesToo) {
  expect_pages(minimal_book(), {},
               {{R"(<p style="color:; top; margin: 0">a</p>)", R"(<p style="margin: 0">)"},
                {R"(<p style="color:">a</p>)", "<p>a"}});
  EXPECT_THAT(fix(minimal_book().head("<style><![CDATA[p > b { color: ; }]]></style>")),
              MendsTo("c1.xhtml", HasSubstr("<![CDATA[p > b { }]]>")));
}

TEST(MendCss, BringsBackSwallowedRulesOnlyWhenThorough) {
  EXPECT_THAT(fix(with_sheet(minimal_book(), "p { top: 0; h1 { color: red }")),
              LeavesAlone("CSS-008"));
  expect_sheets(
      thoroughly,
      {{"p { top: 0; h1 { color: red }", "p { top: 0; } h1 { color: red }"},
       {"p { top: 0\nh1 { color: red }", "p { top: 0\n} h1 { color: red }"},
       {"p { top: calc(1px } h1 { color: red }", "p { top: calc(1px )} h1 { color: red }"},
       {"p { content: 'a; }\nh1 { color: red }", "p { content: 'a'; }\nh1 { color: red }"}});
}

TEST(MendCss, RewritesWhatOnlyEpubcheckRefuses) {
  expect_sheets({},
                {{"p/* a */{ top: 0 }", "p{ top: 0 }"}, {"u+a { top: 0 }", "u + a { top: 0 }"}});
  EXPECT_THAT(fix(with_sheet(minimal_book(), "p { b { top: 0 } }")),
              LeavesAlone("css-refused-by-epubcheck"));
  expect_sheets(thoroughly, {{"p, i { top: 0; &.a, b { top: 1px } }",
                              "p, i { top: 0; }\np.a, i.a, p b, i b { top: 1px; }"},
                             {"p { @media print { top: 0 } }", "@media print {\np { top: 0; }\n}"},
                             {"@page { margin: 0; @top-left { top: 0 } }",
                              "@page { margin: 0; }\n@page { @top-left { top: 0 } }"},
                             {"[a=b i] { top: 0 }", "[a=b ] { top: 0 }"},
                             {"p { --x: {a:b}; top: 0 }", "p { /* --x: {a:b}; */ top: 0 }"}});
}

TEST(MendCss, UnquotesTheUrlOfAPaint) {
  expect_pages(
      minimal_book(), {},
      {{R"x(<svg xmlns="http://www.w3.org/2000/svg"><linearGradient id="g"/><rect fill="url('#g')"/></svg>)x",
        "url(#g)"}});
}

TEST(MendCss, RemovesDirectionOnlyWhereItIsIdle) {
  expect_sheets({}, {{"p{direction:ltr;color:red}", "p{color:red}"}});
  EXPECT_THAT(fix(with_sheet(minimal_book(), "p{direction:rtl}")), LeavesAlone("CSS-001"));
}

TEST(MendCss, MovesDirectionToTheMarkup) {
  expect_pages(
      with_sheet(
          minimal_book(),
          "div > p, div b { direction: rtl } i { direction: rtl; unicode-bidi: bidi-override }"),
      thoroughly,
      {{"<div><p><b>a</b></p></div>", R"(<div><p dir="rtl"><b>)"},
       {"<p><i>a</i></p>", R"(<bdo dir="rtl">a</bdo>)"},
       {R"(<p style="direction: rtl">a</p>)", R"(<p dir="rtl">)"}});
}

TEST(MendCss, NamesAnAlternateSheet) {
  EXPECT_THAT(
      fix(with_sheet(minimal_book(), "").replace("c1.xhtml", R"(rel=")", R"(rel="alternate )")),
      MendsTo("c1.xhtml", HasSubstr(R"(title="s")")));
}

}  // namespace
}  // namespace octavo::test
