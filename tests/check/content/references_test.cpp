#include "check/content/cases.hpp"

namespace octavo::test {
namespace {

constexpr std::string_view xhtml_type = "application/xhtml+xml";

TestBook book_of_targets() {
  return minimal_book()
      .item("c2", "c2.xhtml", xhtml_type, xhtml("<p id='Two'/>"))
      .spine("<itemref idref='c2'/>")
      .item("aside", "aside.xhtml", xhtml_type, xhtml(""))
      .item("png", "img/a.png", "image/png", png())
      .item("css", "a.css", "text/css", "")
      .item("svg", "a.svg", "image/svg+xml",
            svg_document("<symbol id='symbol'/><pattern id='paint'/><g id='group'/>"));
}

TEST(Hyperlink, LeadsToADocumentOfTheSpine) {
  expect_cases(in_body_of(book_of_targets()),
               {{"<a href='c2.xhtml#Two'>a</a>"},
                {"<a href='.'>a</a>"},
                {"<a href='c3.xhtml'>a</a>", "referenced-file-missing"},
                {"<a href='aside.xhtml'>a</a>", "link-out-of-spine"},
                {"<a href='img/a.png'>a</a>", "link-to-non-document"},
                {"<a href='package.opf'>a</a>", "link-to-non-document"},
                {"<a href='../mimetype'>a</a>", "referenced-file-not-in-manifest"}});
}

TEST(Fragment, NamesAnIdUnlessItHasAnotherSyntax) {
  expect_cases(in_body_of(book_of_targets()),
               {{"<a href='c2.xhtml#'>a</a>"},
                {"<a href='c2.xhtml#xpointer(a)'>a</a>"},
                {"<a href='c2.xhtml#xywh=1,2,3,4'>a</a>"},
                {"<a href='c2.xhtml#Two:~:text=a'>a</a>"},
                {"<img alt='' src='a.svg#svgView(viewBox(0,0,1,1))'/>"},
                {"<a href='c2.xhtml#a=b'>a</a>", "fragment-not-found"},
                {"<img alt='' src='a.svg#none'/>", "fragment-not-found"},
                {"<img alt='' src='img/a.png#a'/>", "fragment-of-raster-image"},
                {"<q cite='a.svg#symbol'/>", "fragment-of-wrong-kind"}});
}

TEST(Fragment, OfAStyleSheetIsOnlyAnErrorBefore34) {
  const TestBook book = book_of_targets().head("<link rel='stylesheet' href='a.css#a'/>");
  EXPECT_THAT(check(book), Reports("style-sheet-fragment").alone());
  EXPECT_THAT(check(book, {.spec = Spec::epub34, .usage = true}),
              Reports("needless-style-sheet-fragment"));
}

TestBook drawing(std::string_view markup) {
  return book_of_targets().item("b", "b.svg", "image/svg+xml", svg_document(markup));
}

TEST(SvgReference, NeedsAnElementOfItsKind) {
  expect_cases(drawing, {{"<use xlink:href='a.svg#symbol'/>"},
                         {"<use xlink:href='a.svg#group'/>"},
                         {"<g fill='url(a.svg#paint)'/>"},
                         {"<g fill='url( a.svg#paint )'/>"},
                         {"<use xlink:href='a.svg'/>", "svg-fragment-missing"},
                         {"<use xlink:href='a.svg#paint'/>", "fragment-of-wrong-kind"},
                         {"<g stroke='url(a.svg#group)'/>", "fragment-of-wrong-kind"}});
  const CheckOptions lenient{.spec = Spec::epub34, .usage = true};
  EXPECT_THAT(check(drawing("<use href='a.svg'/>"), lenient), Reports("svg-use-of-whole-file"));
  EXPECT_THAT(check(drawing("<g clip-path='url(a.svg#group)'/>"), lenient),
              Reports("fragment-of-unusual-kind"));
}

TEST(SvgReference, ByPlainHrefCountsFrom34) {
  const TestBook book = drawing("<use href='none.svg#a'/>");
  EXPECT_THAT(check(book), Reports("overlooked-missing-file").as(Severity::warning).alone());
  EXPECT_THAT(check(book, {.spec = Spec::epub34}), Reports("referenced-file-missing").alone());
}

TEST(SvgReference, ToAStyleSheetCanBeAnInstruction) {
  const std::string svg = "<?xml-stylesheet href='none.css'?>" + svg_document("");
  EXPECT_THAT(check(minimal_book().item("s", "s.svg", "image/svg+xml", svg)),
              Reports("referenced-file-missing").at("s.svg", 1).alone());
}

TEST(BrokenReference, SaysWhatWasProbablyMeant) {
  const auto check_with = [](std::string_view markup) {
    return check(book_of_targets().body(markup));
  };
  EXPECT_THAT(check_with("<a href='C2.xhtml'>a</a>"),
              Reports("RSC-007").naming(R"(did you mean "EPUB/c2.xhtml")"));
  EXPECT_THAT(check_with("<img alt='' src='a.png'/>"),
              Reports("RSC-007").naming(R"(did you mean "EPUB/img/a.png")"));
  EXPECT_THAT(check_with("<a href='c2.xhtml#two'>a</a>"),
              Reports("RSC-012").naming(R"(did you mean "Two")"));
}

TEST(UnlistedFile, IsReportedOnce) {
  const TestBook book = minimal_book()
                            .put("EPUB/a.png", png())
                            .body("<img alt='' src='a.png'/><img alt='' src='a.png'/>");
  EXPECT_THAT(check(book), Reports("referenced-file-not-in-manifest").alone());
}

TEST(UnlistedFile, HasNoPlacesToLeadTo) {
  const TestBook book = minimal_book().put("EPUB/a.xhtml", xhtml("<p id='a'/>"));
  EXPECT_THAT(check(TestBook(book).body("<a href='a.xhtml#a'>a</a>")),
              Reports("fragment-of-file-not-in-manifest").alone());
  EXPECT_THAT(check(TestBook(book).metadata(
                  "<link rel='dcterms:source' href='a.xhtml#a' media-type='a/b'/>")),
              Reports("linked-fragment-not-in-manifest").alone());
}

TEST(RemoteResource, IsUnknownToEpub2) {
  const CheckResult result =
      check(minimal_epub2().body("<p style='background: url(https://example.org/a.png)'/>"));
  EXPECT_THAT(result, Reports("remote-resource"));
  EXPECT_THAT(result, Reports("remote-url-in-epub2-style"));
}

TEST(RemoteResource, IsAudioVideoOrAFont) {
  TestBook book =
      minimal_book()
          .manifest("<item id='a' href='https://example.org/a' media-type='audio/mpeg'/>")
          .manifest("<item id='b' href='http://example.org/b' media-type='audio/mpeg'/>");
  expect_cases(in_body_of(with_properties(book, "remote-resources")),
               {{"<audio src='https://example.org/a'/>"},
                {"<audio src='HTTPS://EXAMPLE.org:443/a#t=1'/>"},
                {"<object data='https://example.org/a'/>"},
                {"<audio src='http://example.org/b'/>", "insecure-remote-resource"},
                {"<audio src='https://example.org/c'/>", "referenced-file-not-in-manifest"},
                {"<img alt='' src='https://example.org/c'/>", "remote-resource"}});
}

TEST(RemoteItem, IsNotReachedByAPathThatLooksLikeItsUrl) {
  const TestBook book =
      minimal_book()
          .manifest("<item id='a' href='https://example.org/a' media-type='audio/mpeg'/>")
          .body("<audio src='../https://example.org/a'/>");
  EXPECT_THAT(check(book), Reports("referenced-file-missing").alone());
}

TEST(RemoteItem, ThatNothingUsesNeedsAScript) {
  TestBook book =
      minimal_book().manifest("<item id='d' href='https://example.org/d' media-type='text/csv'/>");
  EXPECT_THAT(check(book), Reports("remote-resource").at("package.opf").alone());
  with_properties(book, "scripted remote-resources").body("<script>load()</script>");
  const CheckResult result = check(book, {.usage = true});
  EXPECT_TRUE(result.valid());
  EXPECT_THAT(result, Reports("remote-item-only-by-script"));
  EXPECT_THAT(result, Reports("remote-resources-only-by-script"));
}

TEST(PackageReference, IsFollowedToo) {
  EXPECT_THAT(check(minimal_book().metadata(
                  "<link rel='record' href='none.xml' media-type='application/marc'/>")),
              Reports("linked-file-missing").at("package.opf").alone());
  EXPECT_THAT(check(minimal_epub2().replace(
                  "package.opf", "</package>",
                  "<guide><reference type='text' href='c1.xhtml#none'/></guide></package>")),
              Reports("fragment-not-found").at("package.opf").alone());
}

TEST(NonLinearItem, HasToBeReachable) {
  TestBook book = book_of_targets().spine("<itemref idref='aside' linear='no'/>");
  expect_cases(in_body_of(book), {{"<a href='aside.xhtml'>a</a>"},
                                  {"<iframe src='aside.xhtml'/>", "non-linear-item-unreachable"}});
  with_properties(book, "scripted").body("<p onclick='go()'/>");
  EXPECT_THAT(check(book, {.usage = true}), Reports("non-linear-item-only-by-script"));
}

TEST(ManifestItem, ThatNothingUsesIsPointedOut) {
  TestBook book = minimal_book().item("png", "a.png", "image/png", png());
  EXPECT_THAT(check(book, {.usage = true}), Reports("item-never-used").naming("a.png").alone());
  EXPECT_THAT(check(book.body("<img alt='' src='a.png'/>"), {.usage = true}), ReportsNothing());
}

TEST(DeclaredProperty, MatchesWhatTheDocumentUses) {
  for (const auto& [markup, property] : std::initializer_list<MarkupCase>{
           {"<script>go()</script>", "scripted"},
           {"<form/>", "scripted"},
           {"<p onclick='go()'/>", "scripted"},
           {"<svg xmlns='http://www.w3.org/2000/svg'/>", "svg"},
           {"<math xmlns='http://www.w3.org/1998/Math/MathML'/>", "mathml"}}) {
    TestBook undeclared = minimal_book().body(markup);
    TestBook unused = minimal_book();
    EXPECT_THAT(check(undeclared), Reports("property-not-declared").naming(property).alone());
    EXPECT_THAT(check(with_properties(undeclared, property)), ReportsNothing());
    EXPECT_THAT(check(with_properties(unused, property)), Reports("property-not-used").alone());
  }
  TestBook book = minimal_book().body("<script type='application/json'>{}</script>");
  EXPECT_THAT(check(with_properties(book, "remote-resources")),
              Reports("remote-resources-unused").alone());
}

TEST(DeclaredProperty, MayBeSvgForAnEmbeddedImage) {
  TestBook book = book_of_targets().body("<img alt='' src='a.svg'/>");
  EXPECT_THAT(check(book), ReportsNothing());
  EXPECT_THAT(check(with_properties(book, "svg")), ReportsNothing());
}

TEST(DeclaredProperty, IsNotJudgedWithoutTheFile) {
  const TestBook book = minimal_book().manifest(
      "<item id='s' href='s.css' media-type='text/css' properties='remote-resources'/>");
  EXPECT_THAT(check(book), Reports("listed-file-missing").alone());
}

TEST(DeclaredProperty, IsNotJudgedByHalfADocument) {
  TestBook book = minimal_book().body("<p>");
  EXPECT_THAT(check(with_properties(book, "svg")), testing::Not(Reports("property-not-used")));
}

}  // namespace
}  // namespace octavo::test
