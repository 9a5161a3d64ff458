#include "octavo/fix.hpp"

#include "base/encoding.hpp"
#include "octavo/text.hpp"
#include "repair/diff.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

class Fix : public testing::Test {
 protected:
  FixResult run(const std::string& zip) {
    write_file(input_, zip);
    return fix(input_, {.output = output_, .force = true});
  }

  static std::string text_of(const std::filesystem::path& book) {
    std::string all;
    for_each_text(Publication::open(book),
                  [&](const SpineItem&, std::string_view text) { all += text; });
    return all;
  }

  /// The book has findings, comes out with none and the same text, and then has `expected` in
  /// `file`.
  void expect_mended(const TestBook& book, const std::string& file, const std::string& expected) {
    SCOPED_TRACE(expected);
    ASSERT_THAT(check(book), Not(ReportsNothing()));
    EXPECT_THAT(run(book.zip()).changes, Not(IsEmpty()));
    EXPECT_THAT(octavo::check(output_), ReportsNothing());
    EXPECT_EQ(text_of(output_), text_of(input_));
    EXPECT_THAT(Publication::open(output_).read(file), HasSubstr(expected));
  }

  void expect_left_alone(const TestBook& book, std::string_view id) {
    EXPECT_THAT(run(book.zip()).remaining, Reports(id));
    EXPECT_TRUE(read_file(output_) == read_file(input_));
    for (const Finding& finding : check(book).findings)
      EXPECT_FALSE(finding.fixable) << finding.message;
  }

  static TestBook with_second_page(std::string_view body) {
    return minimal_book()
        .item("c2", "c2.xhtml", "application/xhtml+xml", xhtml(body))
        .spine(R"(<itemref idref="c2"/>)");
  }

  std::string page_ = "EPUB/c1.xhtml";
  std::string package_ = "EPUB/package.opf";
  TempFolder folder_;
  std::filesystem::path input_ = folder_ / "in.epub";
  std::filesystem::path output_ = folder_ / "out.epub";
};

TEST_F(Fix, KeepsEveryByteOfABookWithoutFindings) {
  EXPECT_FALSE(run(minimal_book().put(".DS_Store", "x").zip()).changed);
  EXPECT_TRUE(read_file(output_) == read_file(input_));
}

TEST_F(Fix, MendsTheContainer) {
  expect_mended(minimal_book().put("mimetype", "application/epub+zip\n"), "mimetype", "epub+zip");
  expect_mended(minimal_book().remove("container.xml"), "META-INF/container.xml", package_);
  expect_mended(minimal_book().replace("container.xml", "EPUB/", "epub/"), "META-INF/container.xml",
                package_);
  const std::string zip = minimal_book().zip();
  EXPECT_THAT(run(zip.substr(0, zip.find("PK\1\2"))).remaining, ReportsNothing());
}

TEST_F(Fix, DropsDotSegmentsFromEntryNames) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  for (RawEntry& entry : entries) entry.name.insert(0, "./");
  entries.push_back({.name = "./", .method = 0});
  run(raw_zip(entries));
  EXPECT_THAT(octavo::check(output_), ReportsNothing());
}

TEST_F(Fix, MakesDocumentsWellFormedUtf8) {
  expect_mended(minimal_book().body("<p>a & b&nbsp;c<br></p>"), page_, "a &amp; b");
  expect_mended(minimal_book().put(page_, *convert_encoding(xhtml("<p>é</p>"), "UTF-8", "UTF-16")),
                page_, "é");
  expect_mended(minimal_book().replace(package_, R"(version="1.0")", R"(version="1.1")"), package_,
                R"(version="1.0")");
  expect_mended(minimal_book().put(page_, xhtml11("<p>&eacute;</p>")), page_, "<!DOCTYPE html>");
}

TEST_F(Fix, RenamesIdsWithAllThatRefersToThem) {
  expect_mended(
      minimal_epub2().body(R"(<p id="1">a</p>)").replace("toc.ncx", "c1.xhtml", "c1.xhtml#1"),
      "EPUB/toc.ncx", "c1.xhtml#id-1");
  expect_mended(minimal_book().body(R"(<p id="top">a</p>)"), page_,
                R"(<h1 id="top">One</h1><p>Text.</p><p id="top-2">)");
  expect_mended(minimal_book()
                    .replace(package_, R"(id="c1")", R"(id="1")")
                    .replace(package_, R"(idref="c1")", R"(idref="1")"),
                package_, R"(idref="id-1")");
  expect_mended(with_second_page("<p>Two</p>")
                    .replace(package_, R"(id="c2")", R"(id="c1")")
                    .replace(package_, R"(idref="c2")", R"(idref="c1")"),
                package_, R"(idref="c1-2")");
}

TEST_F(Fix, MendsTheManifestAndTheSpine) {
  expect_mended(minimal_book().manifest(
                    R"(<item id="c1" href="c1.xhtml" media-type="application/xhtml+xml"/>)"),
                package_, "/>\n  </manifest>");
  expect_mended(minimal_book().replace(package_, "c1.xhtml", "C1.XHTML"), package_,
                R"(href="c1.xhtml")");
  expect_mended(minimal_book().manifest(R"(<item id="x" href="gone.css" media-type="text/css"/>)"),
                package_, "/>\n  </manifest>");
  expect_mended(minimal_book().put("EPUB/a.png", png()).body(R"(<img src="a.png" alt=""/>)"),
                package_, "image/png");
  expect_mended(minimal_book().item("a", "a.png", "image/jpeg", png()), package_, "image/png");
  expect_mended(minimal_book().body("<script>1</script>"), package_, R"(properties="scripted")");
  expect_mended(minimal_book().replace(package_, R"( properties="nav")", ""), package_,
                R"(properties="nav")");
  expect_mended(minimal_book().replace(package_, R"(idref="c1")", R"(idref="C1")"), package_,
                R"(idref="c1")");
  expect_mended(minimal_epub2().replace(package_, R"( toc="ncx")", ""), package_, R"(toc="ncx")");
}

TEST_F(Fix, MendsRootfilesAndVersions) {
  const std::string container = "META-INF/container.xml";
  expect_mended(minimal_book().replace(container, R"(<container version="1.0")", "<container"),
                container, R"(container" version="1.0")");
  expect_mended(
      minimal_book().replace(
          container, "</rootfiles>",
          R"(<rootfile full-path="gone.opf" media-type="application/oebps-package+xml"/></rootfiles>)"),
      container, "/>\n  </rootfiles>");
  expect_mended(minimal_book().replace(package_, R"( version="3.0")", ""), package_, R"("3.0")");
  expect_mended(minimal_epub2().replace(package_, R"("2.0")", R"("2.0.1")"), package_, R"("2.0")");
  EXPECT_THAT(run("HTTP/1.1 200 OK\r\n\r\n" + minimal_book().zip()).remaining, ReportsNothing());
}

TEST_F(Fix, MendsItemsThatAreMisdescribed) {
  expect_mended(minimal_book().replace(package_, "c1.xhtml", "c1.xhtml#top"), package_,
                R"(href="c1.xhtml")");
  expect_mended(minimal_book().put("EPUB/s.css", "p{}").manifest(R"(<item id="s" href="s.css"/>)"),
                package_, R"(media-type="text/css")");
  expect_mended(
      minimal_book()
          .item("a", "a.png", "image/png", png())
          .manifest(
              R"(<item id="b" href="a.png" media-type="image/png" properties="cover-image"/>)")
          .metadata(R"(<meta name="cover" content="b"/>)"),
      package_, "cover-image");
}

TEST_F(Fix, WritesMissingNavigation) {
  const std::string ncx = "EPUB/toc.ncx";
  const std::string entry = R"(<content src="c1.xhtml"/>)";
  expect_mended(minimal_epub2().remove(ncx), ncx, entry);
  expect_mended(minimal_epub2()
                    .remove(ncx)
                    .replace(package_, R"( toc="ncx")", "")
                    .replace(package_, R"(<item id="ncx")", "<!--")
                    .replace(package_, R"(dtbncx+xml"/>)", "-->"),
                ncx, entry);
  expect_mended(
      minimal_epub2().replace(ncx, "<navPoint ", "<!--").replace(ncx, "</navPoint>", "-->"), ncx,
      R"(<navPoint id="point-1")");
  expect_mended(minimal_epub2().replace(ncx, R"(id="n1" )", ""), ncx, R"(id="point-1")");
  expect_mended(minimal_book().remove("nav.xhtml"), "EPUB/nav.xhtml", R"(href="c1.xhtml")");
}

TEST_F(Fix, KeepsAUselessNavigationDocumentAsAPage) {
  const std::string page = xhtml("<p>Contents</p>");
  expect_mended(minimal_book().put("EPUB/nav.xhtml", page), package_, R"(properties="nav")");
  EXPECT_EQ(Publication::open(output_).read("EPUB/nav.xhtml"), page);
}

TEST_F(Fix, DeclaresTheCoverAsTheVersionAsks) {
  expect_mended(minimal_book().item("i", "i.png", "image/png", png(), R"(properties="cover")"),
                package_, R"(properties="cover-image")");
  expect_mended(
      minimal_epub2().item("i", "i.png", "image/png", png(), R"(properties="cover-image")"),
      package_, R"(<meta name="cover" content="i"/>)");
  expect_mended(minimal_epub2()
                    .item("i", "i.png", "image/png", png())
                    .metadata(R"(<meta name="cover" content="i.png"/>)"),
                package_, R"(<meta name="cover" content="i"/>)");
}

TEST_F(Fix, MendsEncryptionEntries) {
  const std::string encryption = "META-INF/encryption.xml";
  const TestBook book = with_obfuscated_font(minimal_book(), container::Obfuscation::idpf);
  const TestBook miswritten = TestBook(book).replace(encryption, "EPUB/font.otf", "epub/Font.otf");
  EXPECT_THAT(run(miswritten.zip()).remaining, Reports("RSC-004").at("EPUB/font.otf").alone());
  EXPECT_TRUE(Publication::open(output_).read("EPUB/font.otf") == plain_font());
  EXPECT_THAT(run(TestBook(book).remove("font.otf").zip()).remaining, ReportsNothing());
}

TEST_F(Fix, WarnsOfDataThatFailsItsChecksum) {
  std::vector<RawEntry> entries = raw_entries(minimal_book());
  entries.back().claimed_crc = 1;
  EXPECT_THAT(run(raw_zip(entries)).warnings, testing::ElementsAre(HasSubstr("c1.xhtml fails")));
}

TEST_F(Fix, MendsTheOtherFilesBesideOneBeyondRecovery) {
  const TestBook book =
      minimal_book().item("i", "i.svg", "image/svg+xml", "no markup").body("<p>a & b</p>");
  EXPECT_THAT(run(book.zip()).remaining, Reports("RSC-016").at("i.svg"));
  EXPECT_THAT(Publication::open(output_).read(page_), HasSubstr("a &amp; b"));
}

TEST_F(Fix, MendsMetadata) {
  expect_mended(minimal_epub2().metadata(
                    R"(<dc:creator role="aut">A</dc:creator><meta property="a:b">c</meta>)"),
                package_, R"(opf:role="aut">A</dc:creator><meta name="a:b" content="c"/>)");
  expect_mended(minimal_book().replace(package_, ">en<", ">en_GB<"), package_, ">en-GB<");
  expect_mended(minimal_book().replace(package_, "T00:00:00Z", "T02:30:00.5+02:00"), package_,
                "2024-01-01T00:30:00Z");
  expect_mended(minimal_book().metadata("<dc:subject/>"), package_, "</meta>\n  </metadata>");
  expect_mended(minimal_book().replace(package_, R"( id="uid")", ""), package_,
                R"(unique-identifier="identifier")");
  expect_mended(minimal_epub2().replace("toc.ncx", "urn:uuid:", "other:"), "EPUB/toc.ncx",
                "urn:uuid:");
  expect_mended(minimal_epub2().replace("toc.ncx", R"(playOrder="1")", R"(playOrder="7")"),
                "EPUB/toc.ncx", R"(playOrder="1")");
}

TEST_F(Fix, MendsLinksThatCanMeanOnlyOneThing) {
  expect_mended(with_second_page("<p>Two</p>").body(R"(<a href="..\EPUB\C2.xhtml">a</a>)"), page_,
                R"(href="c2.xhtml")");
  expect_mended(with_second_page(R"(<p id="n">Two</p>)").body(R"(<a href="#n">a</a>)"), page_,
                R"(href="c2.xhtml#n")");
  expect_mended(minimal_book().body(R"(<a href="https://example.org/a b|c">a</a>)"), page_,
                "a%20b%7Cc");
  expect_mended(minimal_book()
                    .item("i", "i/a.png", "image/png", png())
                    .item("s", "s.css", "text/css", "p{background:url(a.png)}"),
                "EPUB/s.css", "url(i/a.png)");
}

TEST_F(Fix, MendsMarkup) {
  expect_mended(
      minimal_epub2().body(R"(<p dir="LTR" lang="" xml:space="preserve"><a name="n">a</a></p>)"),
      page_, R"(<p dir="ltr"><a id="n">)");
  expect_mended(minimal_epub2().body("<blockquote>a <i>b</i><p>c</p></blockquote>"), page_,
                "<div>a <i>b</i></div><p>c</p>");
  expect_mended(minimal_book().body(R"(<p align="center">a</p>)"), page_, "text-align: center");
  expect_mended(minimal_book().replace(page_, "Title", ""), page_, "<title>One</title>");
  expect_mended(minimal_book().item("s", "s.css", "text/css", "p{direction:ltr;color:red}"),
                "EPUB/s.css", "p{color:red}");
}

TEST_F(Fix, RemovesAnAttributeOnlyIfItCanHaveNoEffect) {
  expect_mended(
      minimal_epub2().body(R"(<p exported="1"><a rel="next http://example.org/r">a</a></p>)"),
      page_, R"(<p><a rel="next">)");
  expect_left_alone(minimal_epub2()
                        .body(R"(<p exported="1">a</p>)")
                        .item("s", "s.css", "text/css", "[exported]{color:red}"),
                    "RSC-005");
  expect_left_alone(minimal_epub2().body(R"(<ol start="2"><li>a</li></ol><p clas="a">a</p>)"),
                    "RSC-005");
}

TEST_F(Fix, LeavesWhatNeedsAPerson) {
  expect_left_alone(minimal_book().replace(package_, "Minimal", ""), "RSC-005");
  expect_left_alone(minimal_book().replace(package_, "<dc:language>en</dc:language>", ""),
                    "RSC-005");
  expect_left_alone(minimal_book().body(R"(<a href="gone.xhtml">a</a>)"), "RSC-007");
  expect_left_alone(minimal_book().item("s", "s.css", "text/css", "p{direction:rtl}"), "CSS-001");
}

TEST_F(Fix, MakesNoRepairThatCausesANewError) {
  const TestBook unlisted =
      minimal_book().put("EPUB/two.xhtml", xhtml("<bogus/>")).body(R"(<a href="two.xhtml">a</a>)");
  EXPECT_THAT(run(unlisted.zip()).remaining, Reports("RSC-008").alone());
  EXPECT_TRUE(read_file(output_) == read_file(input_));
}

TEST_F(Fix, KeepsRepairsThatTakeTwoStepsBesideOneThatFails) {
  const TestBook book =
      minimal_epub2()
          .body(R"(<p><a name="8">a</a></p>)")
          .manifest(R"(<item id="part" href="c1.xhtml#top" media-type="application/xhtml+xml"/>)")
          .spine(R"(<itemref idref="part"/>)");
  EXPECT_THAT(run(book.zip()).remaining, Reports("RSC-001").alone());
  EXPECT_THAT(Publication::open(output_).read(page_), HasSubstr(R"(<a id="id-8">)"));
}

TEST_F(Fix, ReportsErrorsThatAFatalOneWasHiding) {
  EXPECT_THAT(run(minimal_book().body(R"(<p>&</p><a href="gone.xhtml">a</a>)").zip()).remaining,
              Reports("RSC-007").alone());
}

TEST_F(Fix, ShowsADiffWithoutWriting) {
  const TestBook book = minimal_book().replace(package_, ">en<", ">en_GB<");
  EXPECT_TRUE(check(book).findings.at(0).fixable);
  book.save_zip(input_);
  EXPECT_THAT(
      fix(input_, {}, {.dry_run = true}).diff,
      HasSubstr("-    <dc:language>en_GB</dc:language>\n+    <dc:language>en-GB</dc:language>\n"));
  EXPECT_TRUE(read_file(input_) == book.zip());
}

TEST(UnifiedDiff, NumbersItsHunks) {
  EXPECT_EQ(repair::diff_hunks("1\n2\n3\n4\n5\n6\n7\n8\n", "0\n1\n2\n3\n4\n5\n6\n7\n"),
            "@@ -1,2 +1,3 @@\n+0\n 1\n 2\n@@ -6,3 +7,2 @@\n 6\n 7\n-8\n");
  EXPECT_EQ(repair::diff_hunks("", "a\n"), "@@ -0,0 +1,1 @@\n+a\n");
}

}  // namespace
}  // namespace octavo::test
