#include <gmock/gmock.h>

#include "support/mending.hpp"
#include "support/rendition_books.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

auto opf_has(const std::string& text) { return MendsTo("package.opf", HasSubstr(text)); }
auto opf_lacks(const std::string& text) { return MendsTo("package.opf", Not(HasSubstr(text))); }

TestBook with_unread_page(TestBook book = minimal_book()) {
  return book.item("c2", "c2.xhtml", "application/xhtml+xml", xhtml("<p>Two</p>"));
}

TEST(CorrectItemHref, InCaseFragmentOrExtension) {
  for (const char* href : {"C1.XHTML", "c1.xhtml#top", "c1.html", "Text/c1.xhtml"}) {
    EXPECT_THAT(fix(minimal_book().replace("package.opf", "c1.xhtml", href)),
                opf_has(R"(href="c1.xhtml")"));
  }
}

TEST(MergeRepeatedItem, KeepsTheUsesOfBoth) {
  EXPECT_THAT(fix(minimal_book().manifest(
                  R"(<item id="c1" href="c1.xhtml" media-type="application/xhtml+xml"/>)")),
              opf_has("/>\n  </manifest>"));
  EXPECT_THAT(
      fix(minimal_book()
              .item("a", "a.png", "image/png", png())
              .manifest(
                  R"(<item id="b" href="a.png" media-type="image/png" properties="cover-image"/>)")
              .metadata(R"(<meta name="cover" content="b"/>)")),
      AllOf(opf_has("cover-image"), opf_has(R"(content="a")")));
}

TEST(RemoveMissingItem, SafelyOnlyIfItIsUnused) {
  const TestBook book = minimal_book().manifest(
      R"(<item id="x" href="gone.xhtml" media-type="application/xhtml+xml"/>)");
  EXPECT_THAT(fix(book), opf_lacks("gone"));
  const TestBook in_spine = TestBook(book).spine(R"(<itemref idref="x"/>)");
  EXPECT_THAT(fix(in_spine), LeavesAlone("listed-file-missing"));
  EXPECT_THAT(fix(in_spine, thoroughly),
              AllOf(opf_lacks(R"("x")"), UsesRepair("remove-missing-item", true)));
}

TEST(RemoveUnreadableFile, LeavesTheAltText) {
  const TestBook book = minimal_book()
                            .item("i", "i.png", "image/png", "<html>Not found</html>")
                            .body(R"(<img src="i.png" alt="A map"/>)");
  EXPECT_THAT(fix(book), LeavesAlone("image-unreadable"));
  EXPECT_THAT(fix(book, thoroughly), MendsTo("c1.xhtml", HasSubstr("<span>A map</span>")));
}

TEST(ListFile, LocalOrRemote) {
  EXPECT_THAT(fix(minimal_book().put("EPUB/a.png", png()).body(R"(<img src="a.png" alt=""/>)")),
              opf_has("image/png"));
  EXPECT_THAT(fix(minimal_book().body(R"(<audio src="https://example.org/a.mp3"/>)")),
              AllOf(opf_has("audio/mpeg"), opf_has("remote-resources")));
}

TEST(SetMediaType, ByBytesOrName) {
  EXPECT_THAT(fix(minimal_book().item("a", "a.png", " image/png ", png())),
              opf_has(R"("image/png")"));
  EXPECT_THAT(fix(minimal_book().item("a", "a.png", "image/jpeg", png())), opf_has("image/png"));
  EXPECT_THAT(
      fix(minimal_book().put("EPUB/s.css", "p{}").manifest(R"(<item id="s" href="s.css"/>)")),
      opf_has("text/css"));
  EXPECT_THAT(fix(minimal_epub2()
                      .replace("package.opf", "application/x-dtbncx+xml", "text/xml")
                      .replace("toc.ncx", "urn:uuid:", "")),
              opf_has("dtbncx"));
}

TEST(SetItemProperties, AddsAndRemoves) {
  EXPECT_THAT(fix(minimal_book()
                      .body("<script>1</script>")
                      .replace("package.opf", R"(id="c1")",
                               R"(properties="svg remote-resources mathml" id="c1")"))
                  .book.at("package.opf"),
              AllOf(HasSubstr("scripted"), Not(HasSubstr("svg")), Not(HasSubstr("mathml"))));
}

TEST(CorrectProperty, OrRemovesIt) {
  EXPECT_THAT(fix(minimal_book().replace("package.opf", R"(idref="c1")",
                                         R"(idref="c1" properties="page-spread-center glossy")")),
              opf_has(R"("rendition:page-spread-center")"));
}

TEST(PackageAttributes, AreCorrectedOrRemovedIfIdle) {
  EXPECT_THAT(fix(minimal_epub2().replace("toc.ncx", "playOrder", "playorder")),
              MendsTo("toc.ncx", HasSubstr("playOrder")));
  EXPECT_THAT(
      fix(minimal_epub2().replace("package.opf", R"(idref="c1")", R"(idref="c1" linear="true")")),
      opf_has(R"(linear="yes")"));
  EXPECT_THAT(fix(minimal_epub2().replace("package.opf", "<spine",
                                          R"(<spine page-progression-direction="ltr")")),
              opf_lacks("ltr"));
  EXPECT_THAT(fix(minimal_epub2().replace("package.opf", "<spine",
                                          R"(<spine page-progression-direction="rtl")")),
              LeavesAlone("attribute-not-allowed"));
}

TEST(OrderPackage, MovesTheGuide) {
  EXPECT_THAT(fix(minimal_epub2().replace(
                  "package.opf", "<spine",
                  R"(<guide><reference type="text" href="c1.xhtml"/></guide><spine)")),
              opf_has("</spine><guide>"));
}

TEST(RemoveGuideReference, AndTheGuideOnceItIsEmpty) {
  EXPECT_THAT(fix(minimal_epub2().replace(
                  "package.opf", "</spine>",
                  R"(</spine><guide><reference type="toc" href="gone.xhtml"/></guide>)")),
              opf_lacks("guide"));
  EXPECT_THAT(fix(minimal_epub2().replace("package.opf", "</spine>", "</spine><guide/>")),
              opf_lacks("guide"));
}

TEST(Fallbacks, GoIfBrokenAndComeIfNeeded) {
  EXPECT_THAT(fix(minimal_book().item("a", "a.png", "image/png", png(), R"(fallback="a")")),
              opf_lacks("fallback"));
  EXPECT_THAT(fix(minimal_book()
                      .item("a", "a.xcf", "image/x-xcf", "gimp")
                      .body(R"(<img src="a.xcf" alt=""/>)"),
                  thoroughly),
              opf_has(R"(fallback="placeholder.svg")"));
}

TEST(AddSpinePage, ForAnImageInEitherVersion) {
  for (TestBook book : {minimal_book(), minimal_epub2()}) {
    EXPECT_THAT(fix(book.item("p", "p.png", "image/png", png()).spine(R"(<itemref idref="p"/>)")),
                MendsTo("p.png.xhtml", HasSubstr(R"(src="p.png")")));
  }
}

TEST(CorrectItemref, ByNameOrByElimination) {
  EXPECT_THAT(fix(minimal_book().replace("package.opf", R"(idref="c1")", R"(idref="C1")")),
              opf_has(R"(idref="c1")"));
  EXPECT_THAT(fix(with_unread_page().spine(R"(<itemref idref="second"/>)")),
              AllOf(opf_has(R"(idref="c2")"), UsesRepair("correct-itemref", true)));
  EXPECT_THAT(fix(minimal_book().replace("package.opf", R"(id="c1" )", "")), opf_has("<itemref"));
}

TEST(FillSpine, IfEmptyOrWithoutALinearItem) {
  EXPECT_THAT(fix(minimal_book().replace("package.opf", R"(<itemref idref="c1"/>)", "")),
              opf_has(R"(idref="c1")"));
  EXPECT_THAT(
      fix(minimal_book().replace("package.opf", R"(idref="c1")", R"(idref="c1" linear="no")")),
      opf_lacks("linear"));
}

TEST(CopyRepeatedPage, OnlyThoroughly) {
  const TestBook book = minimal_book().spine(R"(<itemref idref="c1"/>)");
  EXPECT_THAT(fix(book), LeavesAlone("itemref-repeated"));
  EXPECT_THAT(fix(book, thoroughly), MendsTo("c1-2.xhtml", book.at("c1.xhtml")));
}

TEST(AddToSpine, AsNonLinear) {
  const TestBook book = with_unread_page().body(R"(<a href="c2.xhtml">a</a>)");
  EXPECT_THAT(fix(book), LeavesAlone("link-out-of-spine"));
  EXPECT_THAT(fix(book, thoroughly), opf_has(R"(<itemref idref="c2" linear="no"/>)"));
}

TEST(MovePackageEntry, ToItsPart) {
  EXPECT_THAT(fix(minimal_book().spine(R"(<meta name="a" content="b"/>)")),
              opf_has("content=\"b\"/>\n  </metadata>"));
}

TEST(HidePackageText, InAComment) {
  EXPECT_THAT(fix(minimal_book().manifest("stray")), opf_has("<!-- stray -->"));
}

TEST(RemoveMissingItem, LeavesTheSpineAPage) {
  EXPECT_THAT(fix(minimal_epub2().remove("c1.xhtml"), thoroughly),
              opf_has(R"(idref="blank.xhtml")"));
}

TEST(RemoveMissingItem, KeepsItsFallback) {
  EXPECT_THAT(
      fix(with_unread_page()
              .manifest(R"(<item id="x" href="x.pdf" media-type="application/pdf" fallback="c2"/>)")
              .spine(R"(<itemref idref="x"/>)"),
          thoroughly),
      opf_has(R"(idref="c2")"));
}

TEST(RemoveSectionItem, OnlyWhereItFollowsItsPage) {
  const std::string item =
      R"(<item id="part" href="c1.xhtml#top" media-type="application/xhtml+xml"/>)";
  EXPECT_THAT(fix(minimal_epub2().manifest(item).spine(R"(<itemref idref="part"/>)")),
              opf_lacks("part"));
  const TestBook apart = minimal_epub2()
                             .item("c2", "c2.xhtml", "application/xhtml+xml", xhtml11("<p>Two</p>"))
                             .manifest(item)
                             .spine(R"(<itemref idref="c2"/><itemref idref="part"/>)");
  EXPECT_THAT(fix(apart), LeavesAlone("listed-file-missing"));
  EXPECT_THAT(fix(apart, thoroughly), opf_has("c1-2.xhtml"));
}

TEST(UnlistMapping, LeavesTheDocumentAsItIs) {
  const TestBook book =
      with_mapping(book_of_renditions({"", "rendition:language='fr'"}),
                   mapping_list({"c1.xhtml", "c1.xhtml"}))
          .replace(
              "R1/package.opf", "</manifest>",
              R"(<item id="m" href="../mapping.xhtml" media-type="application/xhtml+xml"/></manifest>)");
  EXPECT_THAT(fix(book, thoroughly), MendsTo("mapping.xhtml", book.at("mapping.xhtml")));
}

}  // namespace
}  // namespace octavo::test
