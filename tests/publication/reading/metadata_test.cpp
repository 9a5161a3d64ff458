#include <gmock/gmock.h>

#include "support/matchers.hpp"
#include "support/opened.hpp"

namespace octavo::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Metadata metadata_with(std::string_view markup, TestBook book = minimal_book()) {
  return opened(book.metadata(markup)).metadata();
}

TEST(ReadMetadata, GivesTheEssentials) {
  const Metadata metadata =
      metadata_with("<dc:identifier>other</dc:identifier><dc:creator> </dc:creator>");
  EXPECT_EQ(metadata.title, "Minimal");
  EXPECT_EQ(metadata.language, "en");
  EXPECT_EQ(metadata.release_identifier,
            "urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2@2024-01-01T00:00:00Z");
  EXPECT_TRUE(metadata.creators.empty());
}

TEST(ReadMetadata, TakesTheFirstTitleUnlessAnotherIsTypedMain) {
  EXPECT_EQ(metadata_with("<dc:title>Second</dc:title>").title, "Minimal");
  const Metadata metadata = metadata_with(R"(<dc:title id="t" dir="rtl" xml:lang="he"> The
    main </dc:title><meta refines="#t" property="title-type">main</meta>)");
  EXPECT_EQ(metadata.title, "The main");
  EXPECT_EQ(metadata.titles.at(0).direction, Direction::rtl);
  EXPECT_EQ(metadata.titles.at(0).language, "he");
  EXPECT_EQ(metadata.titles.at(1).value, "Minimal");
}

TEST(ReadMetadata, GivesEpub2AndEpub3Alike) {
  for (const Metadata& metadata :
       {metadata_with(
            R"(<dc:creator id="c">A B</dc:creator><meta refines="#c" property="role">aut</meta>
          <meta refines="#c" property="file-as">B, A</meta><dc:date>1999</dc:date>
          <meta id="s" property="belongs-to-collection">Saga</meta>
          <meta refines="#s" property="collection-type">series</meta>
          <meta refines="#s" property="group-position">2</meta>
          <meta name="calibre:series" content="Saga"/>
          <meta property="schema:accessModeSufficient">textual, visual</meta>)"),
        metadata_with(R"(<dc:creator opf:role="aut" opf:file-as="B, A">A B</dc:creator>
          <dc:date opf:event="modification">2024-01-01T00:00:00Z</dc:date>
          <dc:date opf:event="publication">1999</dc:date>
          <meta name="calibre:series" content="Saga"/><meta name="calibre:series_index" content="2"/>
          <meta name="schema:accessModeSufficient" content="textual,visual"/>)",
                      minimal_epub2())}) {
    EXPECT_THAT(metadata.creators.at(0).roles, ElementsAre("aut"));
    EXPECT_EQ(metadata.creators.at(0).name.file_as, "B, A");
    EXPECT_EQ(metadata.published, "1999");
    EXPECT_EQ(metadata.modified, "2024-01-01T00:00:00Z");
    ASSERT_EQ(metadata.series.size(), 1U);
    EXPECT_EQ(metadata.series[0].name.value + metadata.series[0].type + metadata.series[0].position,
              "Sagaseries2");
    EXPECT_THAT(metadata.accessibility.sufficient_access_modes,
                ElementsAre(ElementsAre("textual", "visual")));
  }
}

TEST(ReadMetadata, ExpandsPrefixesAndFollowsChains) {
  const Metadata metadata = metadata_with(
      R"(<meta id="a" property="my:claim" scheme="marc:relators">A</meta>
         <meta id="b" refines="#a" property="s:name">B</meta><meta refines="#b" property="none:x">C</meta>
         <meta property="s:accessMode">textual</meta>)",
      minimal_book().replace(
          "package.opf", "<package ",
          R"(<package prefix="my: https://example.org/# s: http://schema.org/" )"));
  const Statement& claim = metadata.statements.at(4);
  EXPECT_EQ(claim.property, "https://example.org/#claim");
  EXPECT_EQ(claim.scheme, "http://id.loc.gov/vocabulary/relators");
  EXPECT_EQ(claim.refinements.at(0).refinements.at(0).property, "none:x");
  EXPECT_THAT(metadata.accessibility.access_modes, ElementsAre("textual"));
}

TEST(ReadMetadata, KeepsRefinementsThatLoop) {
  const Metadata metadata = metadata_with(
      R"(<meta id="a" refines="#b" property="x">A</meta><meta id="b" refines="#a" property="x">B</meta>)");
  EXPECT_EQ(metadata.statements.back().value, "A");
  EXPECT_EQ(metadata.statements.back().refinements.at(0).value, "B");
}

TEST(ReadMetadata, GivesScriptsSubjectsCertificationAndRecords) {
  const Metadata metadata = metadata_with(R"(
      <meta refines="#title" property="alternate-script" xml:lang="ja">最小</meta>
      <dc:subject id="s">Sea</dc:subject><meta refines="#s" property="term">FIC047000</meta>
      <meta id="c" property="dcterms:conformsTo">Claim</meta>
      <meta id="by" refines="#c" property="a11y:certifiedBy">Body</meta>
      <link refines="#by" rel="a11y:certifierReport" href="https://example.org/r"/>
      <link rel="record" href="c1.xhtml" properties="onix"/>)");
  EXPECT_EQ(metadata.titles.at(0).alternate_scripts.at(0).language, "ja");
  EXPECT_EQ(metadata.subjects.at(0).term, "FIC047000");
  EXPECT_EQ(metadata.accessibility.certified_by, "Body");
  EXPECT_EQ(metadata.accessibility.certifier_report, "https://example.org/r");
  EXPECT_EQ(metadata.links.at(1).path, "EPUB/c1.xhtml");
}

TEST(ReadMetadata, GivesCollectionsAndBindings) {
  const Publication book = opened(minimal_book().replace("package.opf", "</package>", R"(
      <bindings><mediaType media-type="a/b" handler="c1"/></bindings>
      <collection role="index"><metadata><dc:title xmlns:dc="http://purl.org/dc/elements/1.1/">I</dc:title></metadata>
      <collection role="index-group"><link href="c1.xhtml#top"/></collection></collection></package>)"));
  EXPECT_EQ(book.bindings().at(0).path, "EPUB/c1.xhtml");
  EXPECT_EQ(book.collections().at(0).metadata.title, "I");
  EXPECT_EQ(book.collections().at(0).collections.at(0).links.at(0).fragment, "top");
}

TEST(ReadMetadata, RecoversAndSaysSo) {
  const Publication book =
      opened(minimal_book()
                 .replace("package.opf", R"( version="3.0" unique-identifier="uid")", "")
                 .replace("package.opf", ">en<", ">en_GB<")
                 .metadata("<creator>Bare</creator>"));
  EXPECT_EQ(book.version_text(), "3.0");
  EXPECT_EQ(book.metadata().language, "en-GB");
  EXPECT_THAT(book.metadata().identifier, HasSubstr("urn:uuid:"));
  EXPECT_EQ(book.metadata().creators.at(0).name.value, "Bare");
  EXPECT_EQ(book.recoveries().size(), 4U) << described(book.recoveries());
}

TEST(ReadMetadata, KeepsTheWordsOfADescriptionApart) {
  const Publication book = opened(
      minimal_epub2().metadata("<dc:description><p>One.</p><p>T<i>wo</i>.</p></dc:description>"));
  EXPECT_EQ(book.metadata().description, "One. Two.");
}

TEST(ReadMetadata, GoesByTheUrlOfAPropertyWhateverItsPrefix) {
  const auto with_prefixes = [](const std::string& prefixes, std::string_view metadata) {
    return minimal_book()
        .replace("package.opf", "<package", "<package prefix='" + prefixes + "'")
        .metadata(metadata);
  };
  const Publication book = opened(
      with_prefixes(
          "r: http://www.idpf.org/vocab/rendition/# t: http://purl.org/dc/terms/ "
          "c: https://calibre-ebook.com schema: https://schema.org",
          R"(<meta property="r:layout">pre-paginated</meta><meta property="c:title_sort">M</meta>
                       <meta property="schema:accessMode">textual</meta><link rel="t:conformsTo" href="http://example.org/a"/>)")
          .spine(
              R"(<itemref idref="nav" properties="r:layout-reflowable r:page-spread-center"/>)"));
  EXPECT_EQ(book.spine().at(0).presentation.layout, Layout::pre_paginated);
  EXPECT_EQ(book.spine().at(1).presentation.layout, Layout::reflowable);
  EXPECT_EQ(book.spine().at(1).page_side, PageSide::center);
  EXPECT_EQ(book.metadata().titles.at(0).file_as, "M");
  EXPECT_EQ(book.metadata().accessibility.access_modes, std::vector<std::string>{"textual"});
  EXPECT_EQ(book.metadata().accessibility.conforms_to.size(), 1U);
  EXPECT_EQ(opened(with_prefixes("rendition: http://example.org/#",
                                 R"(<meta property="rendition:layout">pre-paginated</meta>)"))
                .presentation()
                .layout,
            Layout::reflowable);
}

TEST(ReadMetadata, TakesTheDateOfThisEditionAndNoPlaceholder) {
  const auto published = [](std::string_view dates) {
    return opened(minimal_epub2().metadata(dates)).metadata().published;
  };
  EXPECT_EQ(
      published(
          "<dc:date>Sat Jan 13</dc:date><dc:date opf:event='original-publication'>1851</dc:date>"),
      "1851");
  EXPECT_EQ(published("<dc:date>0101-01-01T00:00:00+00:00</dc:date>"), "");
  EXPECT_EQ(published("<dc:date>0100-12-31T19:00:00-05:00</dc:date><dc:date>1999</dc:date>"),
            "1999");
  EXPECT_EQ(
      published("<dc:date opf:event='original-publication'>1851</dc:date><dc:date>1999</dc:date>"),
      "1999");
}

TEST(ReadMetadata, RefusesMoreEntriesThanItsReportCouldHold) {
  std::string creators;
  for (int count = 0; count < 140'000; ++count) creators += "<dc:creator/>";
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "document-size",
                         [&] { opened(minimal_book().metadata(creators)); }));
}

}  // namespace
}  // namespace octavo::test
