#include <string>

#include "check/package/edits.hpp"

namespace octavo::test {
namespace {

TEST(PackageMetadata, HasWellFormedValues) {
  const std::string modified = "2024-01-01T00:00:00Z";
  expect_faults(
      "package.opf",
      {
          {"uuid-invalid", opf3("urn:uuid:6f", "urn:uuid:zz")},
          {"package-language-malformed", opf3(">en<", ">en_GB<"), R"(did you mean "en-GB")"},
          {"package-language-malformed", opf3("<dc:title", R"(<dc:title xml:lang="e")")},
          {"date-not-recommended", with_metadata("<dc:date>May 2020</dc:date>"), "May 2020"},
          {"modified-date-missing", opf3("dcterms:modified", "dcterms:created")},
          {"modified-date-malformed", opf3(modified, "2024-01-01")},
          {"metadata-repeated", with_metadata(meta_tag("dcterms:modified", modified))},
          {"meta-auth-deprecated", with_metadata(meta_tag("meta-auth", "a"))},
          {"date-invalid", minimal_epub2().metadata("<dc:date>2020-02-30</dc:date>")},
          {"required-metadata-empty", opf2(">Minimal<", "><"), "title"},
          {"optional-metadata-empty", minimal_epub2().metadata("<dc:rights/>"), "rights"},
          {"creator-role-unknown",
           minimal_epub2().metadata(R"(<dc:creator opf:role="author">A</dc:creator>)"), "author"},
          {"metadata-wrapper-deprecated", minimal_epub2().metadata("<x-metadata/>")},
      });
  EXPECT_THAT(
      check(minimal_epub2().metadata(
          R"(<dc:creator opf:role="trl">A</dc:creator><dc:creator opf:role="oth.x">B</dc:creator>)")),
      ReportsNothing());
}

TEST(PackageMetadata, NamesItsCoverByTheIdOfAnItem) {
  const auto with_cover = [](std::string_view content) {
    return minimal_epub2()
        .item("art", "cover.png", "image/png", png())
        .metadata(fmt::format(R"(<meta name="cover" content="{}"/>)", content));
  };
  EXPECT_THAT(check(with_cover("art")), ReportsNothing());
  EXPECT_THAT(check(with_cover("cover.png")),
              Reports("cover-meta-names-nothing").naming(R"(did you mean "art")").alone());
}

TEST(PackageRefinements, NeedAFittingSubject) {
  const std::string subject =
      R"(<dc:subject id="s">Law</dc:subject>)" + meta_tag("term", "1", "#s");
  const std::string main_title = meta_tag("title-type", "main", "#title");
  EXPECT_THAT(check(with_metadata(subject + meta_tag("authority", "a", "#s") + main_title)),
              ReportsNothing());
  expect_faults(
      "package.opf",
      {
          {"refines-not-a-url", with_metadata(meta_tag("file-as", "a", "#title#a"))},
          {"refines-absolute", with_metadata(meta_tag("file-as", "a", "urn:a"))},
          {"refines-unknown-id", with_metadata(meta_tag("file-as", "a", "#nobody")), "nobody"},
          {"refines-item-by-path", with_metadata(meta_tag("file-as", "a", "c1.xhtml")), "#c1"},
          {"refinement-of-wrong-subject", with_metadata(meta_tag("role", "aut", "#title")),
           "dc:creator"},
          {"refinement-repeated", with_metadata(main_title + main_title)},
          {"subject-code-unpaired", with_metadata(subject)},
          {"metadata-value-unknown", with_metadata(meta_tag("source-of", "text", "#uid")),
           "pagination"},
      });
}

TEST(PackageRefinements, MayFormLongChainsButNoCycle) {
  std::string chain;
  for (int i = 0; i < 2000; ++i) {
    chain += fmt::format(R"(<meta property="file-as" id="m{}" refines="#m{}">a</meta>)", i, i + 1);
  }
  EXPECT_THAT(check(with_metadata(chain + R"(<dc:source id="m2000">a</dc:source>)")),
              ReportsNothing());
  EXPECT_THAT(
      check(with_metadata(chain + R"(<meta property="file-as" id="m2000" refines="#m7">a</meta>)")),
      Reports("refines-cycle").naming("m7"));
}

TestBook with_link(std::string_view rel, std::string_view href, std::string_view more = "") {
  return with_metadata(fmt::format(R"(<link rel="{}" href="{}" {}/>)", rel, href, more));
}

TEST(PackageLinks, SayWhatTheyLeadTo) {
  const std::string typed = R"(media-type="application/xml" )";
  EXPECT_THAT(check(with_link("record", "r.xml", typed).put("EPUB/r.xml", "<r/>"), {.usage = true}),
              ReportsNothing());
  expect_faults(
      "package.opf",
      {
          {"link-into-package", with_link("acquire", "#title")},
          {"data-url-in-package", with_link("acquire", "data:,a")},
          {"local-link-without-media-type", with_link("acquire", "c1.xhtml")},
          {"link-relationship-needs-media-type", with_link("record", "urn:a"), "record"},
          {"voicing-not-audio", with_link("voicing", "urn:a", typed)},
          {"voicing-refines-nothing", with_link("voicing", "urn:a", typed)},
          {"record-link-refines", with_link("record", "urn:a", typed + R"(refines="#uid")")},
          {"alternate-link-with-other-relationship", with_link("alternate acquire", "urn:a")},
          {"link-relationship-deprecated", with_link("onix-record", "urn:a"), "onix"},
          {"linked-resource-in-manifest", with_link("acquire", "nav.xhtml", typed)},
      });
}

TestBook with_overrides(std::string_view properties) {
  return opf3(R"(idref="c1")", fmt::format(R"(idref="c1" properties="{}")", properties));
}

TEST(PackageRendering, TakesOneKnownValueForEachSetting) {
  const std::string flow = meta_tag("rendition:flow", "auto");
  expect_faults(
      "package.opf",
      {
          {"metadata-value-unknown", with_metadata(meta_tag("rendition:layout", "roll")),
           "pre-paginated"},
          {"metadata-repeated", with_metadata(flow + flow), "flow"},
          {"global-property-refines", with_metadata(meta_tag("rendition:spread", "none", "#c1"))},
          {"rendering-property-deprecated",
           with_metadata(meta_tag("rendition:spread", "portrait"))},
          {"rendering-property-deprecated", with_overrides("rendition:spread-portrait")},
          {"viewport-property-malformed", with_metadata(meta_tag("rendition:viewport", "width=1"))},
          {"spine-overrides-conflict",
           with_overrides("rendition:flow-auto rendition:flow-paginated")},
          {"spine-overrides-conflict", with_overrides("page-spread-left page-spread-right")},
      });
}

TEST(PackageRendering, KnowsRollsInEpub34) {
  const std::string roll = meta_tag("rendition:layout", "roll");
  EXPECT_THAT(check(with_metadata(roll), {.spec = Spec::epub34}),
              testing::Not(Reports("metadata-value-unknown")));
  expect_faults(
      "package.opf",
      {
          {"layout-override-in-roll", with_overrides("rendition:layout-reflowable").metadata(roll)},
          {"page-spread-without-pages", with_overrides("page-spread-left")},
          {"rendering-property-deprecated", with_overrides("rendition:align-x-center")},
      },
      {.spec = Spec::epub34});
}

TestBook narrated(std::string_view metadata) {
  return opf3(R"(id="c1")", R"(id="c1" media-overlay="mo")")
      .item("mo", "mo.smil", "application/smil+xml", "<smil/>")
      .metadata(metadata);
}

TEST(PackageOverlays, DeclareDurationsThatAddUp) {
  const std::string part = meta_tag("media:duration", "10s", "#mo");
  const auto total = [](std::string_view value) { return meta_tag("media:duration", value); };
  EXPECT_THAT(check(narrated(part + total("0:00:11"))),
              testing::Not(Reports("total-duration-not-sum")));
  expect_faults("package.opf",
                {
                    {"total-duration-not-sum", narrated(part + total("0:00:11.1")), "0:00:10"},
                    {"total-duration-missing", narrated(part)},
                    {"overlay-duration-missing", narrated(total("10s")), "#mo"},
                    {"duration-not-clock-value", narrated(total("long")), "long"},
                    {"active-class-list", with_metadata(meta_tag("media:active-class", "a b"))},
                    {"overlay-attribute-names-no-overlay",
                     opf3(R"(id="c1")", R"(id="c1" media-overlay="nav")")},
                    {"overlay-on-other-resource",
                     narrated("").item("p", "p.png", "image/png", png(), R"(media-overlay="mo")")},
                });
}

}  // namespace
}  // namespace octavo::test
