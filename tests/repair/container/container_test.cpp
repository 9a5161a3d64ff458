#include <gmock/gmock.h>

#include "base/encoding.hpp"
#include "support/editing.hpp"
#include "support/matchers.hpp"
#include "support/mending.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TEST(Repack, MendsTheMimetypeFile) {
  EXPECT_THAT(fix(minimal_book().put("mimetype", "application/epub+zip\n")),
              MendsTo("mimetype", "application/epub+zip"));
}

TEST(NamePackage, WhateverContainerXmlSays) {
  const auto names_it = MendsTo("container.xml", HasSubstr(R"(full-path="EPUB/package.opf")"));
  EXPECT_THAT(fix(minimal_book().remove("container.xml")), names_it);
  EXPECT_THAT(fix(minimal_book().put("META-INF/container.xml", "")), names_it);
  EXPECT_THAT(fix(minimal_book().replace("container.xml", "EPUB/", "epub/")), names_it);
  EXPECT_THAT(fix(minimal_book().replace("container.xml", "EPUB/", "/EPUB/")), names_it);
  EXPECT_THAT(
      fix(minimal_book().replace("container.xml", R"(<container version="1.0")", "<container")),
      names_it);
  EXPECT_THAT(
      fix(minimal_book().replace(
          "container.xml", "</rootfiles>",
          R"(<rootfile full-path="gone.opf" media-type="application/oebps-package+xml"/></rootfiles>)")),
      MendsTo("container.xml", Not(HasSubstr("gone"))));
}

TEST(MakeWellFormed, AsABrowserReads) {
  EXPECT_THAT(fix(minimal_book().body("<p>a & b&nbsp;c<br></p>")),
              MendsTo("c1.xhtml", HasSubstr("a &amp; b")));
  EXPECT_THAT(fix(minimal_book().replace("package.opf", R"(version="1.0")", R"(version="1.1")")),
              MendsTo("package.opf", HasSubstr(R"(version="1.0")")));
}

TEST(MakeWellFormed, LeavesAStyleSheetThatIsOnlyListedAsAPage) {
  EXPECT_THAT(fix(minimal_book().item("s", "s.css", "application/xhtml+xml", "p > b {}")),
              MendsTo("s.css", "p > b {}"));
}

TEST(ConvertToUtf8, PagesAndStyleSheets) {
  EXPECT_THAT(fix(minimal_book().put("EPUB/c1.xhtml",
                                     *convert_encoding(xhtml("<p>é</p>"), "UTF-8", "UTF-16"))),
              MendsTo("c1.xhtml", HasSubstr("é")));
  EXPECT_THAT(
      fix(minimal_book().item("s", "s.css", "text/css", "@charset \"iso-8859-1\"; /* \xE9 */")),
      MendsTo("s.css", "@charset \"UTF-8\"; /* é */"));
}

TEST(SetDoctype, ForEitherVersion) {
  EXPECT_THAT(fix(minimal_book().put("EPUB/c1.xhtml", xhtml11("<p>&eacute;</p>"))),
              MendsTo("c1.xhtml", HasSubstr("<!DOCTYPE html>")));
  EXPECT_THAT(fix(minimal_epub2().replace("c1.xhtml", "http://www.w3.org/TR/xhtml11/DTD/", "")),
              MendsTo("c1.xhtml", HasSubstr("/DTD/xhtml11.dtd")));
  EXPECT_THAT(fix(minimal_epub2().replace("toc.ncx", "<ncx ", "<!DOCTYPE ncx><ncx ")),
              MendsTo("toc.ncx", HasSubstr("ncx-2005-1.dtd")));
}

TEST(RemoveExternalEntity, KeepsTheOthers) {
  EXPECT_THAT(fix(minimal_book().replace("c1.xhtml", "html>",
                                         R"(html [<!ENTITY a SYSTEM "a.xml"><!ENTITY b "B">]>)")),
              MendsTo("c1.xhtml", HasSubstr(R"([<!ENTITY b "B">])")));
}

TEST(SetPackageVersion, ByItsNumberOrItsContent) {
  for (const char* version : {"", "3", "3.1", "1.0"}) {
    EXPECT_THAT(
        fix(minimal_book().replace("package.opf", R"("3.0")", std::string("\"") + version + '"')),
        MendsTo("package.opf", HasSubstr(R"("3.0")")));
  }
  for (const char* version : {"\"2.0.1\"", "\"1.0\""}) {
    EXPECT_THAT(fix(minimal_epub2().replace("package.opf", R"("2.0")", version)),
                MendsTo("package.opf", HasSubstr(R"("2.0")")));
  }
}

TEST(RemoveEncryptionEntry, OnlyOfAFontThatIsGone) {
  const TestBook book = with_obfuscated_font(minimal_book(), container::Obfuscation::idpf);
  EXPECT_THAT(fix(TestBook(book).replace("encryption.xml", "EPUB/font.otf", "epub/Font.otf")),
              MendsTo("encryption.xml", HasSubstr("EPUB/font.otf")));
  EXPECT_THAT(fix(TestBook(book).remove("font.otf")).result.remaining, ReportsNothing());
}

TEST(FillEmptyPage, OnlyThoroughly) {
  const TestBook book = minimal_book().put("EPUB/c1.xhtml", "");
  EXPECT_THAT(fix(book), LeavesAlone("xml-not-well-formed"));
  EXPECT_THAT(fix(book, thoroughly),
              AllOf(MendsTo("c1.xhtml", HasSubstr("<body>")), UsesRepair("fill-empty-page", true)));
}

TEST(RenameFile, WithEveryReference) {
  const Mended mended = fix(minimal_book()
                                .put("EPUB/a*b.png", png())
                                .manifest(R"(<item id="i" href="a*b.png" media-type="image/png"/>)")
                                .item("s", "s.css", "text/css", "p{background:url(a*b.png)}")
                                .body(R"(<img src="a*b.png" alt=""/>)"));
  EXPECT_THAT(mended, MendsTo("s.css", "p{background:url(a_b.png)}"));
  EXPECT_THAT(mended, MendsTo("c1.xhtml", HasSubstr(R"(src="a_b.png")")));
  EXPECT_THAT(fix(minimal_book().item("i", "picture", "image/png", png())),
              MendsTo("picture.png", png()));
  EXPECT_THAT(fix(minimal_book()
                      .item("a", "a.css", "text/css", "a{}")
                      .item("b", "A.css", "text/css", "b{}")),
              MendsTo("A-2.css", "b{}"));
}

TEST(RenameFile, KeepsTheReferencesOfAFileThatMoves) {
  EXPECT_THAT(
      fix(minimal_book()
              .item("i", "i.png", "image/png", png())
              .put("META-INF/s.css", "p{background:url(../EPUB/i.png)}")
              .manifest(R"(<item id="s" href="../META-INF/s.css" media-type="text/css"/>)")),
      MendsTo("EPUB/s.css", "p{background:url(i.png)}"));
}

TEST(MakeWellFormed, WithAnyXmlVersion) {
  EXPECT_THAT(fix(minimal_book().replace("package.opf", R"("1.0")", R"("1.0x")")),
              MendsTo("package.opf", HasSubstr(R"(version="1.0" )")));
}

}  // namespace
}  // namespace octavo::test
