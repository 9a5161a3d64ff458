#include <string>
#include <string_view>

#include "check/content/cases.hpp"
#include "support/matchers.hpp"
#include "support/rendition_books.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

constexpr std::string_view metadata_fault = "overlooked-metadata-fault";

TestBook with_aliases() {
  return minimal_book().replace("package.opf", "unique-identifier",
                                R"(xml:lang="en" prefix="d: http://purl.org/dc/terms/
r: http://www.idpf.org/vocab/rendition/#" unique-identifier)");
}

TestBook after_spine(std::string_view markup) {
  return minimal_book().replace("package.opf", "</spine>", "</spine>" + std::string(markup));
}

TEST(MetadataMusts, IncludeARealDate) {
  expect_cases(
      [](std::string_view date) {
        return minimal_book().replace("package.opf", "2024-01-01T00:00:00Z", date);
      },
      {{"2024-02-29T23:59:59Z"},
       {"2016-12-31T23:59:60Z"},
       {"2023-02-29T00:00:00Z", "modified-date-impossible"},
       {"2024-13-01T00:00:00Z", "modified-date-impossible"},
       {"2024-01-01T25:00:00Z", "modified-date-impossible"}});
}

TEST(MetadataMusts, HoldForEachProperty) {
  expect_cases(
      [](std::string_view markup) { return with_aliases().metadata(markup); },
      {
          {R"(<meta property="r:layout">reflowable</meta>)"},
          {R"(<meta property="r:layout">wide</meta>)", metadata_fault},
          {R"(<meta property="d:modified">2021-01-01T00:00:00Z</meta>)", metadata_fault},
          {R"(<meta property="media:duration">0s</meta><meta property="media:duration">0s</meta>)",
           metadata_fault},
          {R"(<meta property="file-as">A</meta>)", "refinement-without-subject"},
          {R"(<meta property="file-as" refines="no.xhtml">A</meta>)", "overlooked-url-fault"},
          {R"(<meta property="group-position" refines="#title">2.2.1</meta>)"},
          {R"(<meta property="group-position" refines="#title">2.</meta>)",
           "position-not-a-number"},
          {R"(<meta property="display-seq" refines="#title">-1</meta>)", "position-not-a-number"},
          {R"(<meta property="alternate-script" refines="#title" xml:lang="ja">A</meta>)"},
          {R"(<meta property="alternate-script" refines="#title">A</meta>)",
           "alternate-script-in-same-language"},
          {R"(<meta property="title-type" refines="#title" scheme="term">main</meta>)",
           "scheme-without-prefix"},
          {R"(<meta property="media:active-class">-now</meta>)"},
          {R"(<meta property="media:active-class">.now</meta>)", "active-class-not-a-name"},
          {R"(<link rel="alternate" refines="#title" href="https://example.org/"/>)",
           "alternate-link-refines"},
          {R"(<link rel="record" href="../META-INF/container.xml" media-type="text/xml"/>)",
           "reserved-file-referenced"},
      });
}

TEST(MetadataMusts, AllowOneOverrideOfAKind) {
  expect_cases(
      [](std::string_view properties) {
        return with_aliases().replace("package.opf", R"(idref="c1")",
                                      "idref='c1' properties='" + std::string(properties) + "'");
      },
      {{"page-spread-left rendition:page-spread-left"},
       {"page-spread-left rendition:page-spread-right", metadata_fault},
       {"rendition:page-spread-left rendition:page-spread-center", metadata_fault},
       {"rendition:spread-none r:spread-both", metadata_fault}});
}

TEST(MetadataMusts, HoldInCollections) {
  expect_cases(
      after_spine,
      {
          {R"(<collection role="a urn:x:y/z"><link href="c1.xhtml"/></collection>)"},
          {R"(<collection role="a/b"><link href="c1.xhtml"/></collection>)",
           "collection-role-malformed"},
          {R"(<collection role="a"><metadata><link rel="record" href="https://example.org/"/>
</metadata><link href="c1.xhtml"/></collection>)",
           metadata_fault},
      });
}

TEST(MetadataMusts, HoldInMetadataXml) {
  expect_cases(
      [](std::string_view markup) {
        return book_of_renditions({"", R"(rendition:language="fr")"})
            .replace("metadata.xml", "</metadata>", std::string(markup) + "</metadata>");
      },
      {
          {R"(<meta property="schema:name">A</meta><dc:language>fr</dc:language>)"},
          {R"(<link rel="record" href="R0/c1.xhtml" media-type="text/html"/>)"},
          {R"(<link rel="record" href="no.xml" media-type="text/xml"/>)",
           "overlooked-missing-file"},
          {R"(<meta property="zz:name">A</meta>)", metadata_fault},
          {R"(<dc:language>fr_FR</dc:language>)", metadata_fault},
          {R"(<meta property="role" refines="#uid">aut</meta>)", metadata_fault},
      });
}

TEST(ManifestMusts, LeaveOutTheMimetypeFile) {
  EXPECT_THAT(check(minimal_book().manifest(
                  R"(<item id="m" href="../mimetype" media-type="text/plain"/>)")),
              Reports("reserved-file-referenced").alone());
}

TEST(EarlierRevisions, GetUsageNotes) {
  const auto expect_note = [](const TestBook& book, std::string_view rule) {
    EXPECT_THAT(check(book, {.usage = true, .strict = true}), Reports(rule).as(Severity::usage));
  };
  const TestBook bound =
      after_spine(R"(<bindings><mediaType media-type="image/png" handler="c1"/></bindings>)");
  expect_note(bound, "binding-type-not-allowed");
  expect_note(bound, "binding-handler-not-scripted");
  expect_note(
      after_spine(R"(<collection role="http://idpf.org/a"><link href="c1.xhtml"/></collection>)"),
      "collection-role-of-idpf");
  const TestBook book = minimal_book().metadata(R"(<dc:creator dir="auto">A</dc:creator>
<link rel="acquire" refines="#title" href="https://example.org/"/>
<meta property="rendition:viewport" refines="#c1">width=1, height=1</meta>)");
  expect_note(book, "package-direction-auto");
  expect_note(book, "retired-link-refines");
  expect_note(book, "viewport-property-refines-no-itemref");
}

}  // namespace
}  // namespace octavo::test
