#include "audit/audited.hpp"
#include "base/strings.hpp"
#include "octavo/report.hpp"
#include "support/opened.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;
using testing::Not;

CheckResult with_metadata(const std::string& markup) {
  return audited(spotless_book().metadata(markup));
}

std::string feature(std::string_view value) { return schema("accessibilityFeature", value); }

constexpr std::string_view page_source = R"(<meta property="pageBreakSource">Print</meta>)";

/// With the page breaks p1 and p2, and a page list of these links.
TestBook paged_book(std::initializer_list<std::pair<const char*, const char*>> links) {
  std::string items;
  for (const auto& [id, label] : links) {
    items += fmt::format(R"(<li><a href="c1.xhtml#{}">{}</a></li>)", id, label);
  }
  return spotless_book()
      .metadata(page_source)
      .body(
          R"(<span id="p1" role="doc-pagebreak" title="1"/><span id="p2" role="doc-pagebreak" title="2"/>)")
      .replace(
          "nav.xhtml", "</body>",
          R"(<nav epub:type="page-list" role="doc-pagelist"><ol>)" + items + "</ol></nav></body>");
}

TEST(AuditOfMetadata, AsksForWhatIsMissing) {
  const CheckResult result = audited(minimal_book());
  for (const char* id : {"metadata-accessmode", "metadata-accessmodesufficient", "epub-lang",
                         "metadata-accessibilityhazard", "metadata-accessibilitysummary"}) {
    EXPECT_THAT(result, Reports(id).at("package.opf"));
  }
  EXPECT_THAT(result, Reports("metadata-accessibilityfeature").naming("tableOfContents"));
  EXPECT_THAT(audited(spotless_book().replace("package.opf", ">Minimal<", "> <")),
              Reports("epub-title").alone());
}

TEST(AuditOfMetadata, ReadsEachVersionInItsOwnForm) {
  const char* const legacy = R"(<meta name="schema:accessMode" content="textual"/>)";
  EXPECT_THAT(audited(minimal_book().metadata(legacy)), Reports("metadata-accessmode"));
  const CheckResult older = audited(minimal_epub2().metadata(legacy));
  EXPECT_THAT(older, Not(Reports("metadata-accessmode")));
  EXPECT_THAT(older, Not(Reports("epub-lang")));
}

TEST(AuditOfMetadata, KnowsTheVocabulary) {
  EXPECT_THAT(with_metadata(feature("mathML")),
              Reports("feature-unknown").naming("\"MathML\"").alone());
  EXPECT_THAT(with_metadata(feature("none")), Reports("features-contradict").alone());
  EXPECT_THAT(with_metadata(schema("accessMode", "text")), Reports("access-mode-unknown").alone());
  EXPECT_THAT(with_metadata(schema("accessModeSufficient", "visual textual")),
              Reports("sufficient-mode-unknown").alone());
  EXPECT_THAT(with_metadata(schema("accessibilityHazard", "heights")),
              Reports("hazard-unknown").alone());
  EXPECT_THAT(with_metadata(schema("accessibilityHazard", "sound")),
              Reports("hazards-contradict").alone());
  EXPECT_THAT(with_metadata(schema("accessibilityHazard", "unknownMotionSimulationHazard")),
              ReportsNothing());
}

TEST(AuditOfMetadata, HoldsClaimsAgainstTheContent) {
  for (const char* claim : {"MathML", "describedMath", "synchronizedAudioText", "index",
                            "longDescription", "closedCaptions", "rubyAnnotations"}) {
    EXPECT_THAT(with_metadata(feature(claim)),
                Reports("claim-against-content").naming(claim).alone());
  }
  EXPECT_THAT(with_metadata(feature("pageNavigation")),
              Reports("page-list-claimed-in-vain").alone());
  EXPECT_THAT(with_metadata(feature("printPageNumbers")),
              Reports("page-markers-claimed-in-vain").alone());
  EXPECT_THAT(audited(spotless_book().metadata(feature("rubyAnnotations")).body("<ruby>a</ruby>")),
              ReportsNothing());
  EXPECT_THAT(audited(spotless_book().metadata(feature("MathML")).head("<script/>")),
              ReportsNothing());
  EXPECT_THAT(
      audited(spotless_book().metadata(feature("alternativeText")).body(R"(<img alt="a.png"/>)")),
      Reports("claim-against-content"));
}

TEST(AuditOfMetadata, JudgesAClaimOfConformance) {
  const auto claim = [](std::string_view level) {
    return fmt::format(
        R"(<meta property="dcterms:conformsTo">EPUB Accessibility 1.1 - WCAG 2.2 Level {}</meta>)",
        level);
  };
  const std::string certifier = R"(<meta property="a11y:certifiedBy">The publisher</meta>)";
  EXPECT_THAT(with_metadata(claim("Z")), Reports("metadata-conformsto-invalid").alone());
  EXPECT_THAT(with_metadata(claim("AA")), Reports("claim-without-certifier").alone());
  const char* const faint = R"(<p style="color:#aaa">ab</p>)";
  EXPECT_THAT(audited(spotless_book().metadata(claim("AA") + certifier).body(faint)),
              Reports("claim-against-content"));
  EXPECT_THAT(audited(spotless_book().metadata(claim("A") + certifier).body(faint)),
              Reports("color-contrast").alone());
}

TEST(AuditOfNavigation, FollowsThePageList) {
  EXPECT_THAT(audited(paged_book({{"p1", "1"}, {"p2", "2"}})), ReportsNothing());
  EXPECT_THAT(audited(paged_book({{"p1", "1"}})),
              Reports("page-break-not-listed").at("c1.xhtml", 5).alone());
  EXPECT_THAT(audited(paged_book({{"p1", "1"}, {"p2", "2"}, {"p3", "3"}})),
              Reports("page-link-broken").alone());
  EXPECT_THAT(audited(paged_book({{"top", "i"}, {"p1", "1"}, {"p2", "2"}})),
              Reports("page-link-to-no-break").alone());
  EXPECT_THAT(audited(paged_book({{"p2", "1"}, {"p1", "2"}})),
              Reports("page-list-out-of-order").alone());
  EXPECT_THAT(audited(paged_book({{"p1", "7"}, {"p2", "7"}})),
              Reports("page-list-out-of-order").alone());
  EXPECT_THAT(
      audited(paged_book({{"p1", "1"}, {"p2", "2"}}).replace("package.opf", page_source, "")),
      Reports("epub-pagesource").alone());
}

TEST(AuditOfNavigation, TakesABareSourceOnlyUnderTheOlderStandard) {
  TestBook book = paged_book({{"p1", "1"}, {"p2", "2"}})
                      .replace("package.opf", page_source, "<dc:source>Print</dc:source>");
  EXPECT_THAT(audited(book), Reports("epub-pagesource"));
  book.metadata(R"(<link rel="dcterms:conformsTo" )"
                R"(href="http://www.idpf.org/epub/a11y/accessibility-20170105.html#wcag-a"/>)");
  EXPECT_THAT(audited(book), Not(Reports("epub-pagesource")));
}

TEST(AuditOfNavigation, WantsPageBreaksMarkedInOverlays) {
  TestBook book = paged_book({{"p1", "1"}, {"p2", "2"}});
  book.replace("package.opf", R"(id="c1")", R"(id="c1" media-overlay="mo")")
      .item(
          "mo", "c1.smil", "application/smil+xml",
          R"(<smil xmlns="http://www.w3.org/ns/SMIL" xmlns:epub="http://www.idpf.org/2007/ops"><body>)"
          R"(<par epub:type="pagebreak"><text src="c1.xhtml#p1"/></par><par><text src="c1.xhtml#p2"/></par></body></smil>)");
  EXPECT_THAT(audited(book), Reports("epub-pagelist-mediaoverlays").naming("p2").alone());
}

TEST(AuditOfNavigation, FollowsTheTableOfContents) {
  const auto with_entries = [](std::string_view first, std::string_view second) {
    return audited(
        spotless_book()
            .body(R"(<p id="end"/>)")
            .replace("nav.xhtml", "</ol>",
                     fmt::format(R"(<li><a href="{}">a</a></li><li><a href="{}">b</a></li></ol>)",
                                 first, second)));
  };
  EXPECT_THAT(with_entries("c1.xhtml#top", "./c1.xhtml#end"), ReportsNothing());
  EXPECT_THAT(with_entries("c1.xhtml#end", "c1.xhtml#top"),
              Reports("contents-out-of-order").alone());
  EXPECT_THAT(with_entries("c1.xhtml#top", "c1.xhtml#gone"),
              Reports("contents-entry-outside-order").alone());
}

TEST(Audit, ReadsABrokenDocumentAsItIsRecovered) {
  const CheckResult result = audited(spotless_book().body("<p>Fish & chips<br>\n<img></p>"));
  EXPECT_THAT(result, Reports("audited-as-recovered").at("c1.xhtml"));
  EXPECT_THAT(result, Reports("image-alt").at("c1.xhtml", 6));
}

TEST(Audit, SaysWhatItCouldNotRead) {
  EXPECT_THAT(audited(with_encryption(spotless_book(), "EPUB/c1.xhtml",
                                      "http://www.w3.org/2001/04/xmlenc#aes256-cbc")),
              Reports("not-audited").at("c1.xhtml").alone());
  EXPECT_THROW(audit(Source::from_memory("no book")), Error);
  EXPECT_THAT(check_bytes("no book", {.audit = true}), Reports("not-audited"));
}

TEST(Audit, LeavesTheVerdictOfACheckAlone) {
  const std::string book = spotless_book().body(R"(<a href="#top"/>)").zip();
  EXPECT_THAT(check_bytes(book), ReportsNothing());
  const CheckResult both = check_bytes(book, {.audit = true});
  EXPECT_THAT(both, Reports("link-name").as(Severity::warning).alone());
  EXPECT_TRUE(both.valid());
  EXPECT_FALSE(
      check_bytes(book, {.overrides = {{"link-name", Severity::error}}, .audit = true}).valid());
  EXPECT_THAT(to_json(both), HasSubstr(R"("impact":"serious","criterion":"2.4.4","level":"A")"));
}

TEST(Audit, KeepsToALevel) {
  const TestBook book = spotless_book().body(R"(<h3 style="color:#aaa">Three</h3>)");
  EXPECT_THAT(audited(book, {.wcag = WcagLevel::a}), Reports("heading-order").alone());
  EXPECT_THAT(audited(book, {.best_practices = false}), Reports("color-contrast").alone());
}

TEST(Audit, TakesADocumentOnItsOwn) {
  EXPECT_THAT(audit(Source::from_memory(xhtml("<img/>")), {.mode = CheckMode::xhtml}),
              Reports("image-alt").at("", 5).alone());
}

std::string statement_of(const TestBook& book) {
  std::string text;
  for (const auto& [heading, lines] : accessibility_statement(opened(book))) {
    text += heading + ": " + join(lines, "; ") + '\n';
  }
  return text;
}

TEST(Statement, FollowsTheDisplayGuide) {
  EXPECT_EQ(statement_of(minimal_book()),
            "Ways of reading: No information about appearance modifiability is available; No "
            "information about nonvisual reading is available\nConformance: No information is "
            "available\n");
  EXPECT_EQ(
      statement_of(spotless_book().metadata(
          feature("alternativeText") + feature("MathML") + schema("accessMode", "visual") +
          R"(<meta id="c" property="dcterms:conformsTo">EPUB Accessibility 1.1 - WCAG 2.1 Level A</meta>)"
          R"(<meta id="b" refines="#c" property="a11y:certifiedBy">Us</meta>)"
          R"(<meta refines="#b" property="dcterms:date">2024-05-17</meta>)")),
      "Ways of reading: No information about appearance modifiability is available; Not fully "
      "readable in read aloud or dynamic braille; Has alternative text\n"
      "Conformance: This publication meets minimum accessibility standards; The publication was "
      "certified by Us; This publication claims to meet EPUB Accessibility 1.1 WCAG 2.1 Level A; "
      "The publication was certified on 2024-05-17\n"
      "Navigation: Table of contents\nRich content: Math as MathML\nHazards: No sound hazards\n"
      "Accessibility summary: Plain.\n");
}

std::string report_of(const CheckResult& result, ReportFormat format) {
  Report report({.format = format});
  const std::string start = report.add(result);
  return start + report.finish();
}

TEST(AuditReport, ShowsAPersonWhatToLookAt) {
  const TestBook book =
      spotless_book()
          .item("i", "i.png", "image/png", png())
          .body(
              R"(<figure><img src="i.png" alt="&lt;b>A whale"/><figcaption>At sea</figcaption></figure>)"
              R"(<h3 style="color:#aaa">Three</h3>)");
  const std::string page = report_of(audited(book, {.survey = true}), ReportFormat::html);
  for (const char* part : {"1.4.3 Contrast", "Best practices", "still needs a person",
                           "data:image/png;base64,iVBORw0KGgo", "&lt;b", "At sea", "skips a level",
                           "Ways of reading", "Table of contents"}) {
    EXPECT_THAT(page, HasSubstr(part));
  }
  EXPECT_THAT(page, Not(HasSubstr("<b>A whale")));
}

TEST(AuditReport, NeverPassesABook) {
  const CheckResult result = audited(spotless_book(), {.survey = true});
  ASSERT_THAT(result, ReportsNothing());
  for (const ReportFormat format : {ReportFormat::text, ReportFormat::junit, ReportFormat::html}) {
    const std::string report = report_of(result, format);
    EXPECT_THAT(report, Not(HasSubstr("accessible")));
    EXPECT_THAT(report, Not(HasSubstr("valid")));
  }
}

}  // namespace
}  // namespace octavo::test
