#include <string>
#include <utility>

#include "check/package/edits.hpp"
#include "support/media_files.hpp"

namespace octavo::test {
namespace {

TestBook with_image(std::string_view attributes, TestBook book = minimal_book()) {
  return book.item("p", "p.png", "image/png", png(), attributes);
}

TEST(PackageManifest, ListsEachResourceOnce) {
  expect_faults(
      "package.opf",
      {
          {"item-href-with-fragment", opf3("c1.xhtml", "c1.xhtml#top")},
          {"manifest-lists-package",
           minimal_book().manifest(R"(<item id="me" href="" media-type="a/b"/>)")},
          {"resource-listed-twice",
           minimal_book().manifest(R"(<item id="again" href="./c1.xhtml" media-type="a/b"/>)"),
           "again"},
          {"item-in-meta-inf",
           minimal_book().manifest(
               R"(<item id="m" href="../META-INF/container.xml" media-type="a/b"/>)")},
          {"media-type-not-preferred",
           minimal_book().item("f", "f.otf", "application/font-sfnt", sfnt_font()), "font/otf"},
          {"html-media-type", opf2("application/xhtml+xml", "text/html")},
          {"oeb-media-type-deprecated", opf2("application/xhtml+xml", "text/x-oeb1-document")},
      });
  EXPECT_THAT(check(with_image("").remove("p.png")),
              Reports("listed-file-missing").at("EPUB/p.png").alone());
}

TEST(PackageManifest, FindsAFileInEitherNormalisationForm) {
  const std::string composed = "\u00E9.css";
  const std::string decomposed = "e\u0301.css";
  for (const auto& [stored, listed] :
       {std::pair(composed, decomposed), std::pair(decomposed, composed)}) {
    EXPECT_THAT(check(minimal_book()
                          .item("s", stored, "text/css", "")
                          .replace("package.opf", stored, listed)),
                ReportsNothing());
  }
}

TEST(PackageManifest, ForgetsAnItemWhoseIdALaterOneTakes) {
  EXPECT_THAT(check(minimal_book().item("c1", "c2.xhtml", "application/xhtml+xml", xhtml(""))),
              Reports("RSC-008").at("nav.xhtml"));
}

TEST(PackageManifest, GivesPropertiesToFittingItems) {
  const std::string cover = R"(properties="cover-image")";
  EXPECT_THAT(check(with_image(cover)), ReportsNothing());
  expect_faults(
      "package.opf",
      {
          {"item-property-for-other-type", with_image(R"(properties="scripted")"), "scripted"},
          {"item-property-repeated",
           with_image(cover).item("q", "q.png", "image/png", png(), cover)},
          {"nav-item-missing", opf3(R"( properties="nav")", "")},
          {"nav-item-not-xhtml", opf3("application/xhtml+xml", "text/html")},
          {"item-not-checked", opf3("application/xhtml+xml", "text/html"), "navigation document"},
          {"item-not-checked", opf2("application/x-dtbncx+xml", "text/xml"), "NCX"},
      });
  expect_faults(
      "keys.txt",
      {{"search-key-map-extension",
        minimal_book().item("k", "keys.txt", "application/vnd.epub.search-key-map+xml", "")}});
}

TEST(PackageManifest, HasFallbacksThatLeadSomewhere) {
  const auto in_spine = [](TestBook book) { return book.spine(R"(<itemref idref="p"/>)"); };
  EXPECT_THAT(check(in_spine(with_image(R"(fallback="c1")"))), ReportsNothing());
  expect_faults(
      "package.opf",
      {
          {"fallback-unknown", with_image(R"(fallback="nobody")"), "nobody"},
          {"fallback-cycle", with_image(R"(fallback="p")")},
          {"fallback-style-unknown", with_image(R"(fallback-style="nobody")", minimal_epub2())},
          {"spine-item-without-fallback", in_spine(with_image(""))},
          {"spine-item-fallback-unreadable", in_spine(with_image(R"(fallback="p")"))},
          {"spine-item-type-forbidden", in_spine(with_image(R"(fallback="c1")", minimal_epub2()))},
      });
}

TEST(PackageSpine, NamesEachItemOnce) {
  const std::string again = R"(<itemref idref="c1"/>)";
  expect_faults(
      "package.opf",
      {
          {"item-id-unknown", opf2(R"(idref="c1")", R"(idref="c2")"), "c2"},
          {"itemref-names-no-item", opf3(R"(idref="c1")", R"(idref="c2")"), "c2"},
          {"itemref-repeated", minimal_book().spine(again)},
          {"item-twice-in-epub2-spine", minimal_epub2().spine(again)},
          {"spine-without-linear-item", opf3(R"(idref="c1")", R"(idref="c1" linear="no")")},
          {"spine-item-remote", opf3("c1.xhtml", "https://example.org/c1.xhtml")},
          {"data-nav-in-spine", opf3(R"(id="c1")", R"(id="c1" properties="data-nav")")},
      });
}

TEST(PackageSpine, NamesTheNcx) {
  expect_faults("package.opf",
                {
                    {"toc-item-not-ncx", opf2(R"(toc="ncx")", R"(toc="c1")")},
                    {"toc-attribute-names-no-ncx", opf3("<spine", R"(<spine toc="nobody")")},
                    {"toc-attribute-missing",
                     minimal_book().item("n", "toc.ncx", "application/x-dtbncx+xml", "")},
                    {"adobe-page-map", opf2("<spine", R"(<spine page-map="c1")")},
                    {"adobe-page-map-unknown", opf2("<spine", R"(<spine page-map="nobody")")},
                });
}

TEST(PackageGuide, RefersToContentDocuments) {
  const auto guided = [](std::string_view href) {
    return with_section(
        fmt::format(
            R"(<guide><reference type="text" href="c1.xhtml"/><reference type="TEXT" href="{}"/></guide>)",
            href),
        with_image("", minimal_epub2()));
  };
  EXPECT_THAT(check(guided("c1.xhtml#top")), ReportsNothing());
  expect_faults("package.opf",
                {
                    {"guide-reference-repeated", guided("c1.xhtml")},
                    {"guide-target-not-in-manifest", guided("c2.xhtml"), "EPUB/c2.xhtml"},
                    {"guide-target-not-content", guided("p.png"), "image/png"},
                });
}

}  // namespace
}  // namespace octavo::test
