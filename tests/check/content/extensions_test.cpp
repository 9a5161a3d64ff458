#include "check/content/cases.hpp"

namespace octavo::test {
namespace {

const CheckOptions with_usage{.usage = true};

TEST(EpubType, HasTermsOfTheVocabulary) {
  expect_cases(in_body_of(minimal_book()),
               {{"<div epub:type='chapter bodymatter'/>"},
                {"<div epub:type='prism:anything'/>"},
                {"<div epub:type='Chapter'/>", "unknown-epub-type"},
                {"<div epub:type='sidebar'/>", "deprecated-epub-type"},
                {"<div epub:type='list'/>", "overlay-epub-type-in-content"}},
               with_usage);
}

TEST(EpubType, TakesPrefixesFromTheRoot) {
  TestBook book = minimal_book().body("<div epub:type='z:poem'/>");
  EXPECT_THAT(check(book), Reports("OPF-028").alone());
  book.replace("c1.xhtml", "<html", "<html epub:prefix='z: https://example.org/z#'");
  EXPECT_THAT(check(book, with_usage), ReportsNothing());
}

TEST(ExtensionAttribute, IsJudgedByItsName) {
  expect_cases(
      in_body_of(minimal_book()),
      {{"<p data-a.b='' data-é=''/>"},
       {"<p data-Name=''/>", "invalid-data-attribute-name"},
       {"<p data-1=''/>", "invalid-data-attribute-name"},
       {"<p xmlns:x='https://example.org/w3.org' x:a=''/>"},
       {"<p xmlns:x='http://www.w3.org/x' x:a=''/>", "custom-attribute-in-reserved-namespace"},
       {"<p xmlns:s='http://www.w3.org/2001/10/synthesis' s:ph=' '/>", "empty-pronunciation"},
       {"<p xmlns:epub='https://example.org/'/>", "epub-prefix-with-other-namespace"},
       {"<ruby>a<rp>(</rp><rt>b</rt><rp>)</rp></ruby>", "discouraged-element"}},
      with_usage);
}

TestBook with_formula(std::string_view rest) {
  TestBook book = minimal_book().body("<math xmlns='http://www.w3.org/1998/Math/MathML'" +
                                      std::string(rest) + "</math>");
  return with_properties(book, "mathml");
}

TEST(Formula, ShouldHaveAnAlternative) {
  expect_cases(with_formula,
               {{" alttext='a'><mi>a</mi>"}, {"><mi>a</mi>", "math-without-alternative"}},
               with_usage);
}

TestBook with_drawing(std::string_view markup) {
  TestBook book = minimal_book().body(svg_document(markup));
  return with_properties(book, "svg");
}

TEST(SvgLink, ShouldHaveAName) {
  expect_cases(with_drawing,
               {{"<a xlink:href='c1.xhtml' xlink:title='One'/>"},
                {"<a xlink:href='c1.xhtml'><g><title>One</title></g></a>"},
                {"<a xlink:href='c1.xhtml'><g/></a>", "svg-link-without-name"}},
               with_usage);
}

TEST(SvgLink, ShouldHaveAPlainHrefIn34) {
  expect_cases(with_drawing,
               {{"<g id='a'/><use href='#a' xlink:href='#a'/>"},
                {"<g id='a'/><use xlink:href='#a'/>", "xlink-href-without-href"},
                {"<g id='a'/><use href='#a' xlink:href='#b'/>", "xlink-href-differs-from-href"}},
               {.spec = Spec::epub34, .usage = true});
}

TestBook fixed_layout_book() {
  return minimal_book().metadata("<meta property='rendition:layout'>pre-paginated</meta>");
}

std::string viewport_meta(std::string_view content) {
  return "<meta name='viewport' content='" + std::string(content) + "'/>";
}

TEST(FixedLayout, GivesItsSizeInAViewport) {
  EXPECT_THAT(check(fixed_layout_book()),
              Reports("fixed-layout-without-viewport").at("c1.xhtml").alone());
  expect_cases(
      [](std::string_view content) { return fixed_layout_book().head(viewport_meta(content)); },
      {{"width=600, height=800.5"},
       {"width=device-width; height=device-height"},
       {"width=600", "viewport-without-dimension"},
       {"width=600px, height=800", "invalid-viewport-dimension"},
       {"width=600, width=300, height=800", "repeated-viewport-dimension"},
       {"width=600, height=800,", "malformed-viewport"}});
}

TEST(FixedLayout, AloneHasUseForAViewport) {
  const std::string meta = viewport_meta("width=1, height=1");
  EXPECT_THAT(check(minimal_book().head(meta), with_usage),
              Reports("viewport-in-reflowable-document").alone());
  EXPECT_THAT(check(fixed_layout_book().head(meta + viewport_meta("a")), with_usage),
              Reports("second-viewport").alone());
}

TEST(FixedLayout, IsOverriddenInTheSpine) {
  const auto override_with = [](TestBook book, const std::string& layout) {
    return check(book.replace("package.opf", R"(idref="c1")",
                              "idref='c1' properties='rendition:layout-" + layout + "'"));
  };
  EXPECT_THAT(override_with(fixed_layout_book(), "reflowable"), ReportsNothing());
  EXPECT_THAT(override_with(minimal_book(), "pre-paginated"), Reports("HTM-046"));
}

TEST(FixedLayout, RulesHoldForARollIn34) {
  EXPECT_THAT(check(minimal_book().metadata("<meta property='rendition:layout'>roll</meta>"),
                    {.spec = Spec::epub34}),
              Reports("fixed-layout-without-viewport").alone());
}

TEST(FixedLayout, ReachesAFallbackIn34) {
  const TestBook book =
      minimal_book()
          .item("text", "text.xhtml", "application/xhtml+xml", xhtml(""))
          .item("page", "page.png", "image/png", png(), "fallback='text'")
          .spine("<itemref idref='page' properties='rendition:layout-pre-paginated'/>");
  EXPECT_THAT(check(book), ReportsNothing());
  EXPECT_THAT(check(book, {.spec = Spec::epub34}), Reports("HTM-046").at("text.xhtml").alone());
}

TEST(FixedLayout, SvgGivesItsSizeInAViewBox) {
  const auto page = [](std::string_view attributes) {
    return minimal_book()
        .item("p", "p.svg", "image/svg+xml", svg_document("<svg/>", attributes))
        .spine("<itemref idref='p' properties='rendition:layout-pre-paginated'/>");
  };
  expect_cases(
      page, {{"viewBox='0 0 6 8'"}, {"width='6' height='8'", "fixed-layout-svg-without-view-box"}});
}

}  // namespace
}  // namespace octavo::test
