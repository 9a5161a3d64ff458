#include <string>
#include <vector>

#include "support/matchers.hpp"
#include "support/rendition_books.hpp"

namespace octavo::test {
namespace {

TestBook mapped_pair() {
  return with_mapping(book_of_renditions({"", "rendition:language='fr'"}),
                      mapping_list({"epubcfi(/6/2!/4/2[top])", "c1.xhtml#top"}));
}

TEST(CheckRenditions, PassesAValidBook) {
  EXPECT_THAT(check(mapped_pair(), {.usage = true}), ReportsNothing());
}

TEST(CheckRenditions, FindsEachFault) {
  struct Case {
    const char* rule;
    const char* file;
    const char* from;
    const char* to;
  };
  const char* const french = "rendition:language='fr'";
  const char* const end = "</metadata>";
  const std::vector<Case> cases = {
      {"unknown-rendition-attribute", "container.xml", french, "rendition:lang='fr'"},
      {"invalid-rendition-attribute", "container.xml", french, "rendition:language='fr_CA'"},
      {"invalid-rendition-attribute", "container.xml", french, "rendition:layout='fixed'"},
      {"invalid-rendition-attribute", "container.xml", french, "rendition:accessMode=''"},
      {"invalid-rendition-attribute", "container.xml", french, "rendition:media='screen'"},
      {"invalid-rendition-attribute", "container.xml", french, "rendition:media='(width > 1px)'"},
      {"rendition-without-attributes", "container.xml", french, ""},
      {"rendition-never-selected", "container.xml", french, "rendition:label='A'"},
      {"rendition-never-selected", "container.xml", french, "rendition:media='(min-width: 10)'"},
      {"rendition-layout-contradicted", "container.xml", french,
       "rendition:layout='pre-paginated'"},
      {"several-mapping-documents", "container.xml", "<links>",
       "<links><link href='m' rel='mapping'/>"},
      {"mapping-link-not-xhtml", "container.xml", "application/xhtml+xml", "text/html"},
      {"mapping-document-missing", "container.xml", "mapping.xhtml", "other.xhtml"},
      {"shared-identifier-not-found", "metadata.xml", " id=\"uid\"", ""},
      {"shared-modified-not-once", "metadata.xml", "dcterms:modified", "dcterms:created"},
      {"shared-modified-malformed", "metadata.xml", "T00:00:00Z", ""},
      {"shared-refinement-without-target", "metadata.xml", end,
       "<meta refines='#x' property='a'>b</meta></metadata>"},
      {"shared-metadata-duplicate-id", "metadata.xml", end,
       "<dc:title id='uid'>A</dc:title></metadata>"},
      {"RSC-005", "metadata.xml", end, "<meta name='a' content='b'/></metadata>"},
      {"RSC-016", "metadata.xml", end, ""},
      {"mapping-without-version", "mapping.xhtml", "1.0", "1.1"},
      {"resource-map-not-once", "mapping.xhtml", "resource-map", "other"},
      {"untyped-mapping-nav", "mapping.xhtml", "</body>", "<nav/></body>"},
      {"RSC-005", "mapping.xhtml", "<head>", "<head><title>A</title>"},
      {"mapping-list-incomplete", "mapping.xhtml", "R0/package.opf", "R1/package.opf"},
      {"mapping-link-without-rendition", "mapping.xhtml", "epub:rendition=\"R1/package.opf\"", ""},
      {"mapping-link-leads-nowhere", "mapping.xhtml", "[top]", "[gone]"},
      {"mapping-link-leads-nowhere", "mapping.xhtml", "#top", "#gone"},
      {"mapping-link-leads-nowhere", "mapping.xhtml", "c1.xhtml", "c9.xhtml"},
      {"mapping-link-not-linear", "mapping.xhtml", "c1.xhtml#top", "nav.xhtml"},
      {"mapping-document-in-manifest", "R1/package.opf", "</manifest>",
       "<item id='m' href='../mapping.xhtml' media-type='application/xhtml+xml'/></manifest>"},
  };
  for (const auto& [rule, file, from, to] : cases) {
    EXPECT_THAT(check(mapped_pair().replace(file, from, to)), Reports(rule).at(file)) << to;
  }
}

TEST(CheckRenditions, AcceptsQueriesOfLevelThree) {
  const char* const media = "rendition:media='only all and (color), (width:1px) and (grid)'";
  EXPECT_THAT(check(book_of_renditions({"", media})), ReportsNothing());
}

TEST(CheckRenditions, WantsMetadataXml) {
  EXPECT_THAT(check(mapped_pair().remove("metadata.xml")), Reports("RSC-019").alone());
}

TEST(CheckRenditions, LetsTheMetadataOfOneRenditionBeAnything) {
  EXPECT_THAT(check(minimal_book().put("META-INF/metadata.xml", "<other/>")), ReportsNothing());
}

TEST(CheckRenditions, WantsTheEdupubTypeInMetadataXml) {
  EXPECT_THAT(check(mapped_pair(), {.profile = Profile::edupub}),
              Reports("shared-metadata-without-edupub-type"));
}

TEST(CheckRenditions, SeesThatALaterRenditionAlwaysWins) {
  EXPECT_THAT(
      check(book_of_renditions({"", "rendition:language='fr-CA'", "rendition:language='FR'"})),
      Reports("rendition-never-selected").naming("R2/package.opf").alone());
  EXPECT_THAT(
      check(book_of_renditions({"", "rendition:language='fr'", "rendition:language='fr-CA'"})),
      ReportsNothing());
}

TEST(CheckCfiLinks, FollowsEach) {
  const auto linking = [](const std::string& href) {
    return check(minimal_book().body("<a href='" + href + "'>A</a>"));
  };
  EXPECT_THAT(linking("package.opf#epubcfi(/6/2!/4/4/1:5)"), ReportsNothing());
  EXPECT_THAT(linking("package.opf#epubcfi(/6/02)"),
              Reports("malformed-cfi").at("c1.xhtml", 5).alone());
  EXPECT_THAT(linking("package.opf#epubcfi(/6/2!/4/4/1:6)"), Reports("cfi-leads-nowhere").alone());
  EXPECT_THAT(linking("c1.xhtml#epubcfi(/4/2)"),
              Reports("cfi-leads-nowhere").naming("package document"));
}

}  // namespace
}  // namespace octavo::test
