#include <string>

#include "check/package/edits.hpp"
#include "check/package/grammars.hpp"

namespace octavo::test {
namespace {

TEST(PackageDocument, HasSoundGrammars) {
  EXPECT_NO_THROW(checker::package_grammar(EpubVersion::epub2).verify());
  EXPECT_NO_THROW(checker::package_grammar(EpubVersion::epub3).verify());
  EXPECT_NO_THROW(checker::package_grammar(EpubVersion::epub3, Spec::epub34).verify());
}

TEST(PackageDocument, IsValidAtItsSmallest) {
  EXPECT_THAT(check(minimal_book(), {.usage = true}), ReportsNothing());
  EXPECT_THAT(check(minimal_epub2(), {.usage = true}), ReportsNothing());
  EXPECT_THAT(check(minimal_book(), {.spec = Spec::epub34, .usage = true}), ReportsNothing());
}

TEST(PackageDocument, NeedsItsRootAndItsIdentifier) {
  expect_faults(
      "package.opf",
      {
          {"package-version-unknown", opf3(R"(version="3.0")", R"(version="3.3")"), "3.3"},
          {"package-root-missing", minimal_book().put("EPUB/package.opf", "<html/>")},
          {"package-root-missing", opf3("UTF-8", "bogus")},
          {"package-root-missing", opf3(R"(version="1.0")", R"(version="2.0")")},
          {"xml-not-well-formed", minimal_book().put("EPUB/package.opf", ""), "empty"},
          {"package-without-unique-identifier", opf3(R"(unique-identifier="uid")", "")},
          {"unique-identifier-not-found",
           opf2(R"(unique-identifier="uid")", R"(unique-identifier=" uid")")},
          {"unique-identifier-not-found", opf2(R"(id="uid")", R"(id=" uid ")")},
          {"unique-identifier-names-no-identifier", opf3(R"(id="uid")", R"(id="other")"), "uid"},
          {"id-shared", opf3(R"(id="title")", R"(id=" c1 ")"), "c1"},
          {"bindings-deprecated",
           with_section(R"(<bindings><mediaType media-type="a/b" handler="c1"/></bindings>)")},
      });
}

TEST(PackageDocument, FollowsTheGrammarOfItsVersion) {
  expect_faults(
      "package.opf",
      {
          {"RSC-005", opf3(R"(<dc:title id="title">Minimal</dc:title>)", ""), "dc:title"},
          {"RSC-005", with_metadata("<dc:date>2020</dc:date><dc:date>2021</dc:date>"), "dc:date"},
          {"RSC-005", with_metadata("<dc:creator> </dc:creator>"), "dc:creator"},
          {"RSC-005", opf3("application/xhtml+xml\"/>", "../xhtml\"/>"), "media-type"},
          {"RSC-005", opf2(R"( toc="ncx")", ""), "toc"},
          {"RSC-005", minimal_epub2().metadata(meta_tag("dcterms:modified", "2020")), "property"},
      });
  EXPECT_THAT(check(minimal_epub2().metadata(R"(<x:note xmlns:x="urn:x" by="me">Text</x:note>)")),
              ReportsNothing());
}

TEST(PackageDocument, InOebSyntaxKeepsTheOldMediaTypes) {
  const TestBook old =
      opf2("http://www.idpf.org/2007/opf", "http://openebook.org/namespaces/oeb-package/1.0/");
  expect_faults("package.opf",
                {
                    {"package-in-oeb-syntax", old},
                    {"oeb-document-type-expected", old, "application/xhtml+xml"},
                    {"oeb-style-type-expected", TestBook(old).item("s", "s.css", "text/css", "")},
                });
}

TEST(PackageDocument, ThatBreaksOffIsJudgedAsFarAsItGoes) {
  const CheckResult result = check(opf3(">en<", ">en_GB<").replace("package.opf", "</spine>", ""));
  EXPECT_THAT(result, Reports("package-language-malformed"));
  EXPECT_THAT(result, Reports("xml-not-well-formed").naming("<spine>"));
  EXPECT_EQ(result.findings.size(), 2U);
}

TEST(PackageDocument, OnItsOwnNeedsNoFilesButSoundNames) {
  const CheckOptions alone{.mode = CheckMode::package};
  EXPECT_THAT(check_bytes(minimal_book().at("package.opf"), alone), ReportsNothing());
  EXPECT_THAT(check_bytes(opf3("c1.xhtml", "c%201.xhtml").at("package.opf"), alone),
              Reports("file-name-with-space").at("", 11).alone());
}

TEST(PackageDocument, NotesOutdatedFeaturesOnlyForEpub34) {
  const TestBook guided =
      with_section(R"(<guide><reference type="text" href="c1.xhtml"/></guide>)");
  EXPECT_THAT(check(guided, {.usage = true}), ReportsNothing());
  expect_faults(
      "package.opf",
      {
          {"package-feature-outdated", guided, "guide"},
          {"package-feature-outdated", with_metadata(R"(<meta name="a" content="b"/>)"), "meta"},
          {"package-feature-outdated", with_metadata(meta_tag("rendition:flow", "auto")), "flow"},
          {"prefix-deprecated", with_metadata(meta_tag("xsd:string", "a")), "xsd"},
      },
      {.spec = Spec::epub34});
}

TEST(ReservedPrefixes, OfContentDocumentsAreDeprecatedInEpub34) {
  expect_faults("c1.xhtml",
                {{"prefix-deprecated", minimal_book().body(R"(<p epub:type="msv:a"/>)"), "msv"}},
                {.spec = Spec::epub34});
}

TestBook with_prefixes(std::string_view prefixes) {
  return opf3("<package ", fmt::format(R"(<package prefix="{}" )", prefixes));
}

TEST(PackagePrefixes, AreJudgedAsTheyAreDeclared) {
  expect_faults(
      "package.opf",
      {
          {"prefix-outer-whitespace", with_prefixes("a: urn:a ")},
          {"prefix-empty", with_prefixes(": urn:a")},
          {"prefix-not-a-name", with_prefixes("1a: urn:a"), "1a"},
          {"prefix-without-colon", with_prefixes("a urn:a")},
          {"prefix-without-space", with_prefixes("a:urn:a")},
          {"prefix-odd-space-before-url", with_prefixes("a:&#9;urn:a")},
          {"prefix-odd-space-after-url", with_prefixes("a: urn:a&#160;b: urn:b")},
          {"prefix-without-url", with_prefixes("a:")},
          {"prefix-url-invalid", with_prefixes("a: a|b"), "a|b"},
          {"prefix-reserved-overridden", with_prefixes("marc: urn:a"), "marc"},
          {"prefix-underscore", with_prefixes("_: urn:a")},
          {"prefix-for-default-vocabulary",
           with_prefixes("a: http://idpf.org/epub/vocab/package/item/#")},
          {"prefix-for-dublin-core-elements", with_prefixes("a: http://purl.org/dc/elements/1.1/")},
      });
}

TEST(PackagePrefixes, LeadToVocabularies) {
  EXPECT_THAT(check(with_prefixes("my: urn:a").metadata(meta_tag("my:anything", "a"))),
              ReportsNothing());
  expect_faults(
      "package.opf",
      {
          {"prefix-undeclared", with_metadata(meta_tag("my:anything", "a")), "my"},
          {"property-malformed", with_metadata(meta_tag("dcterms:", "a"))},
          {"property-list-not-allowed", with_metadata(meta_tag("dcterms:a dcterms:b", "a"))},
          {"package-property-undefined", with_metadata(meta_tag("fileas", "a")),
           R"(did you mean "file-as")"},
          {"package-property-undefined",
           with_prefixes("r: http://www.idpf.org/vocab/rendition/#")
               .metadata(meta_tag("r:zoom", "a")),
           "r:zoom"},
      });
}

}  // namespace
}  // namespace octavo::test
