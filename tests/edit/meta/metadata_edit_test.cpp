#include "octavo/metadata_edit.hpp"

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/media_files.hpp"
#include "support/rendition_books.hpp"

namespace octavo {
namespace {

using container::Obfuscation;
using test::minimal_book;
using test::minimal_epub2;
using test::TestBook;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class EditingMetadata : public testing::Test {
 protected:
  /// Expects a valid book.
  TestBook edited(const TestBook& book, const MetadataEdit& edit) {
    result_ =
        edit_metadata(book.save_zip(folder_ / "in.epub"), edit, {.output = output_, .force = true});
    const CheckResult verdict = check(output_);
    EXPECT_TRUE(verdict.valid()) << testing::PrintToString(verdict);
    return test::load_book(output_);
  }

  std::string package_after(const TestBook& book, const MetadataEdit& edit) {
    return edited(book, edit).at("package.opf");
  }

  test::SourceDate date_{"1704067200"};  // that of the minimal book
  test::TempFolder folder_;
  std::filesystem::path output_ = folder_ / "out.epub";
  WriteResult result_;
};

TEST_F(EditingMetadata, ChangesOnlyTheTitleAndTheTime) {
  TestBook book = minimal_book().metadata(
      "<!-- note --><meta name='odd'  content='kept' /><dc:title>Sub</dc:title>");
  const test::SourceDate later("1704153600");
  const TestBook after = edited(book, {.set = {{"title", "Q & A's"}}});
  EXPECT_EQ(after.files(), book.replace("package.opf", "Minimal", "Q &amp; A's")
                               .replace("package.opf", "01-01T", "01-02T")
                               .files());
}

TEST_F(EditingMetadata, IsNoChangeWithTheSameValues) {
  const test::SourceDate later("1704153600");
  edited(minimal_book(),
         {.set = {{"title", "Minimal"}, {"language", "en"}}, .add = {{"language", "en"}}});
  EXPECT_FALSE(result_.changed);
}

TEST_F(EditingMetadata, ReadsBackAlikeInBothDialects) {
  for (const TestBook& book : {minimal_book(), minimal_epub2()}) {
    edited(book, {.set = {{"creator", "Ann Lee", {{"role", "aut"}, {"file-as", "Lee, Ann"}}},
                          {"creator", "Bo"},
                          {"series", "Voyages", {{"group-position", "2"}}},
                          {"date", "2020-02"},
                          {"dc:publisher", "P"},
                          {"schema:accessMode", "textual"}},
                  .add = {{"identifier", "9780000000002", {{"identifier-type", "ISBN"}}}}});
    const Metadata metadata = Publication::open(output_).metadata();
    ASSERT_EQ(metadata.creators.size(), 2);
    EXPECT_EQ(metadata.creators[0].name.file_as, "Lee, Ann");
    EXPECT_THAT(metadata.creators[0].roles, ElementsAre("aut"));
    EXPECT_EQ(metadata.series.at(0).position, "2");
    EXPECT_EQ(metadata.published, "2020-02");
    EXPECT_EQ(metadata.publishers.at(0).value, "P");
    EXPECT_EQ(metadata.identifiers.at(1).scheme, "ISBN");
    EXPECT_THAT(metadata.accessibility.access_modes, ElementsAre("textual"));
  }
}

TEST_F(EditingMetadata, TakesRefinementsWithTheirTarget) {
  const auto book = minimal_book().metadata(R"(
    <dc:creator id="a">A</dc:creator>
    <meta refines="#a" property="alternate-script" xml:lang="ja" id="alt">ア</meta>
    <meta refines="#alt" property="file-as">あ</meta>
    <link refines="#a" rel="voicing" href="https://example.org/a.mp3" media-type="audio/mpeg"/>
    <dc:creator id="b">B</dc:creator>
    <meta refines="#b" property="file-as">Bee</meta>
  )");
  const auto without_a =
      AllOf(Not(HasSubstr("#a")), HasSubstr(R"(<meta refines="#b" property="file-as">Bee</meta>)"));
  EXPECT_THAT(package_after(book, {.remove = {{"creator", "A"}}}), without_a);
  EXPECT_THAT(package_after(book, {.set = {{"creator", "C"}, {"creator", "B"}}}), without_a);
  EXPECT_EQ(Publication::open(output_).metadata().creators.at(0).name.value, "C");
  EXPECT_THAT(package_after(book, {.add = {{"creator", "B", {{"file-as", "New"}}}}}),
              AllOf(HasSubstr(">New<"), Not(HasSubstr("Bee"))));
}

TEST_F(EditingMetadata, WarnsOfWhatItLeaves) {
  edited(minimal_book().metadata(R"(<meta refines="#title" property="file-as">Old</meta>)"),
         {.remove = {{"subject"}}, .set = {{"title", "New"}}});
  EXPECT_THAT(result_.warnings,
              ElementsAre(HasSubstr("no such subject"), HasSubstr("still \"Old\"")));
}

TEST_F(EditingMetadata, KeepsTheOtherDatesOfEpub2) {
  const auto book = minimal_epub2().metadata(
      R"(<dc:date opf:event="creation">2001</dc:date><dc:date opf:event="publication">2002</dc:date>)");
  EXPECT_THAT(package_after(book, {.set = {{"date", "2003"}}}),
              AllOf(HasSubstr("2001"), HasSubstr(R"("publication">2003)")));
}

TEST_F(EditingMetadata, RespectsTheWrappersOfEpub2) {
  const auto book = minimal_epub2()
                        .replace("package.opf", "<dc:identifier", "<dc-metadata><dc:identifier")
                        .metadata("</dc-metadata><x-metadata/>");
  edit_metadata(book.save_zip(output_), {.add = {{"subject", "S"}, {"a", "b"}}},
                {.in_place = true});
  EXPECT_THAT(test::load_book(output_).at("package.opf"),
              HasSubstr(">S</dc:subject>\n  </dc-metadata><x-metadata><meta name=\"a\" "
                        "content=\"b\"/></x-metadata>"));
}

TEST_F(EditingMetadata, KeepsTheEncodingOfThePackage) {
  const auto utf16 = [](const std::string& text) {
    return *convert_encoding(replace_all(text, "UTF-8", "UTF-16"), "UTF-8", "UTF-16");
  };
  const std::string package = minimal_epub2().at("package.opf");
  EXPECT_EQ(package_after(minimal_epub2().put("EPUB/package.opf", utf16(package)),
                          {.set = {{"title", "猫"}}}),
            utf16(replace_all(package, "Minimal", "猫")));
}

TEST_F(EditingMetadata, DeclaresAPrefix) {
  EXPECT_THAT(package_after(minimal_book(),
                            {.prefixes = {{"x", "https://example.org/#"}}, .set = {{"x:y", "z"}}}),
              HasSubstr(R"(prefix="x: https://example.org/#")"));
}

TEST_F(EditingMetadata, RekeysFontsAndUpdatesTheNcx) {
  for (const Obfuscation method : {Obfuscation::idpf, Obfuscation::adobe}) {
    for (const std::string identifier :
         {"urn:isbn:9780000000002", "urn:uuid:1d2e3f40-5a6b-4c7d-8e9f-a0b1c2d3e4f5"}) {
      const TestBook book = edited(test::with_obfuscated_font(minimal_epub2(), method),
                                   {.set = {{"identifier", identifier}}});
      EXPECT_THAT(book.at("toc.ncx"), HasSubstr(identifier));
      EXPECT_NE(book.at("font.otf"), test::plain_font());
      EXPECT_EQ(Publication::open(output_).read("EPUB/font.otf"), test::plain_font());
    }
  }
}

TEST_F(EditingMetadata, RekeysFontsWhoseOtherIdentifierGoes) {
  const std::string other = "urn:uuid:1d2e3f40-5a6b-4c7d-8e9f-a0b1c2d3e4f5";
  edited(test::with_obfuscated_font(
             minimal_epub2().metadata("<dc:identifier>" + other + "</dc:identifier>"),
             Obfuscation::adobe, other),
         {.remove = {{"identifier", other}}});
  EXPECT_EQ(Publication::open(output_).read("EPUB/font.otf"), test::plain_font());
}

TEST_F(EditingMetadata, ForgetsTheSchemeOfAnOldIdentifier) {
  const auto book = minimal_epub2().replace("package.opf", R"(id="uid">urn)",
                                            R"(id="uid" opf:scheme="UUID">urn)");
  EXPECT_THAT(package_after(book, {.set = {{"identifier", "9780000000002"}}}),
              Not(HasSubstr("UUID")));
}

TEST_F(EditingMetadata, SetsReplacesAndRemovesTheCover) {
  const auto image = folder_ / "misnamed.jpg";
  for (const TestBook& book : {minimal_book(), minimal_epub2()}) {
    test::write_file(image, test::png());
    const TestBook covered = edited(book, {.cover = image});
    EXPECT_EQ(Publication::open(output_).cover()->path, "EPUB/cover.png");

    test::write_file(image, test::png() + "more");
    EXPECT_EQ(edited(covered, {.cover = image}).at("cover.png"), test::png() + "more");

    test::write_file(image, R"(<svg xmlns="http://www.w3.org/2000/svg" version="1.1"/>)");
    edited(covered, {.cover = image});
    EXPECT_EQ(Publication::open(output_).cover()->path, "EPUB/cover.svg");
    EXPECT_THAT(result_.warnings, ElementsAre(HasSubstr("cover.png")));

    EXPECT_THAT(package_after(covered, {.remove = {{"cover"}}}),
                AllOf(Not(HasSubstr("cover-image")), Not(HasSubstr(R"(name="cover")"))));
  }
}

TEST_F(EditingMetadata, KeepsTheRefinementsOfCreatorsThatChangePlaces) {
  const TestBook epub3 =
      minimal_book().metadata(R"(<dc:creator id="a">A</dc:creator><dc:creator>B</dc:creator>
    <meta refines="#a" property="role">ill</meta><meta refines="#a" property="file-as">Ay</meta>
    <meta refines="#a" property="display-seq">1</meta>)");
  const TestBook epub2 = minimal_epub2().metadata(
      R"(<dc:creator opf:role="ill" opf:file-as="Ay">A</dc:creator><dc:creator>B</dc:creator>)");
  const MetadataEdit edit{.set = {{"creator", "B"}, {"creator", "New"}, {"creator", "A"}}};
  for (const TestBook& book : {epub2, epub3}) {
    edited(book, edit);
    const Contributor last = Publication::open(output_).metadata().creators.at(2);
    EXPECT_EQ(last.name.file_as, "Ay");
    EXPECT_THAT(last.roles, ElementsAre("ill"));
  }
  EXPECT_THAT(package_after(epub3, edit), HasSubstr(R"("display-seq">3<)"));
}

TEST_F(EditingMetadata, KeepsTheDateOfTheOriginal) {
  EXPECT_THAT(package_after(minimal_epub2().metadata(
                                R"(<dc:date opf:event="original-publication">1851</dc:date>)"),
                            {.set = {{"date", "2024"}}}),
              HasSubstr("1851"));
  EXPECT_EQ(Publication::open(output_).metadata().published, "2024");
}

TEST_F(EditingMetadata, KeepsCalibresNamesInStep) {
  const TestBook book =
      minimal_book().metadata(R"(<meta property="belongs-to-collection">Seas</meta>
    <meta name="calibre:series" content="Seas"/><meta name="calibre:series_index" content="2"/><meta name="calibre:title_sort" content="Old"/>)");
  EXPECT_THAT(package_after(book, {.set = {{"series", "Lands", {{"group-position", "3"}}},
                                           {"title", "The Sea"}}}),
              AllOf(HasSubstr(">Lands<"), HasSubstr(R"(series" content="Lands")"),
                    HasSubstr(R"(index" content="3")"), HasSubstr(R"(sort" content="Sea, The")")));
  EXPECT_THAT(package_after(book, {.remove = {{"series"}}}),
              AllOf(Not(HasSubstr("Seas")), Not(HasSubstr("series_index"))));
}

TEST_F(EditingMetadata, UpdatesWhatRepeatsThePackage) {
  const test::SourceDate later("1704153600");
  const TestBook book =
      test::book_of_renditions({"rendition:label='Minimal (en)' rendition:language='en'",
                                "rendition:label='Minimal' rendition:layout='reflowable'"})
          .put(
              "META-INF/metadata.xml",
              R"(<metadata xmlns="http://www.idpf.org/2013/metadata" xmlns:dc="http://purl.org/dc/elements/1.1/" unique-identifier="i" version="3.0"><dc:identifier id="i">)" +
                  std::string(test::minimal_identifier) +
                  R"(</dc:identifier><meta property="dcterms:modified">2024-01-01T00:00:00Z</meta></metadata>)");
  const TestBook after =
      edited(book, {.set = {{"title", "New"}, {"identifier", "urn:x:1"}, {"language", "fr"}}});
  EXPECT_THAT(after.at("container.xml"),
              AllOf(HasSubstr("New (en)"), HasSubstr("language='fr'"), HasSubstr("'Minimal'")));
  EXPECT_THAT(after.at("metadata.xml"), AllOf(HasSubstr(">urn:x:1<"), HasSubstr("2024-01-02")));
  EXPECT_THAT(edited(minimal_epub2(), {.set = {{"title", "New"}}}).at("toc.ncx"),
              HasSubstr(">New<"));
}

TEST_F(EditingMetadata, ShowsTheNewCoverOnTheCoverPage) {
  const TestBook book =
      minimal_book()
          .item("old", "old.jpg", "image/jpeg", test::jpeg(60, 80))
          .replace("package.opf", R"(id="c1")", R"(id="c1" properties="svg")")
          .put(
              "EPUB/c1.xhtml",
              test::xhtml(
                  R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 80"><image width="60" height="80" href="old.jpg"/></svg>)"));
  EXPECT_THAT(edited(book, {.cover_bytes = test::png()}).at("c1.xhtml"),
              HasSubstr(R"(viewBox="0 0 1 1"><image width="1" height="1" href="cover.png"/>)"));
  EXPECT_EQ(edited(book, {.cover_bytes = test::jpeg(30, 40)}).at("old.jpg"), test::jpeg(30, 40));
}

TEST_F(EditingMetadata, EditsWhatReadersSeeOrRefuses) {
  edited(minimal_epub2().replace("package.opf", "dc:title>Minimal</dc:title",
                                 "dc:Title>Minimal</dc:Title"),
         {.set = {{"title", "New"}}});
  EXPECT_EQ(Publication::open(output_).metadata().titles.size(), 1U);
  const TestBook without_prefix =
      minimal_epub2().replace("package.opf", "<dc:title>", "<title>Old</title><dc:title>");
  EXPECT_TRUE(test::fails_with(ErrorCode::damaged, "no effect",
                               [&] { edited(without_prefix, {.set = {{"title", "New"}}}); }));
}

TEST_F(EditingMetadata, WarnsOfUnknownTermsAndOfMakingTheBookInvalid) {
  edited(minimal_book(), {.set = {{"schema:accessMode", "textal"},
                                  {"schema:accessModeSufficient", "textual, visual"},
                                  {"creator", "A", {{"role", "writer"}}}}});
  EXPECT_THAT(result_.warnings, ElementsAre(HasSubstr("did you mean textual?"), HasSubstr("MARC")));
  EXPECT_THAT(edit_metadata(Source::from_memory(minimal_book().zip()),
                            {.set = {{"rendition:layout", "pre-paginated"}}}, {.in_memory = true})
                  .warnings,
              ElementsAre(HasSubstr("was valid, and now is not: EPUB/c1.xhtml")));
}

TEST_F(EditingMetadata, RefusesWhatWouldSpoilTheBook) {
  test::write_file(folder_ / "text.png", "text");
  const std::vector<std::pair<MetadataEdit, std::string_view>> refusals{
      {{.set = {{"title", " "}}}, "empty"},
      {{.set = {{"title", "\xFF"}}}, "UTF-8"},
      {{.set = {{"title", "a\x1B"}}}, "control"},
      {{.set = {{"language", "en_US"}}}, "language tag"},
      {{.set = {{"date", "May"}}}, "no date"},
      {{.set = {{"x:y", "z"}}}, "invalid"},
      {{.remove = {{"title"}}}, "invalid"},
      {{.remove = {{"identifier"}}}, "unique identifier"},
      {{.cover = folder_ / "text.png"}, "no JPEG"},
  };
  for (const auto& refusal : refusals) {
    EXPECT_TRUE(test::fails_with(ErrorCode::invalid_argument, refusal.second,
                                 [&] { edited(minimal_book(), refusal.first); }));
  }
  EXPECT_TRUE(test::fails_with(ErrorCode::invalid_argument, "EPUB 2", [&] {
    edited(minimal_epub2(), {.add = {{"title", "T", {{"title-type", "short"}}}}});
  }));
  EXPECT_FALSE(std::filesystem::exists(output_));
}

}  // namespace
}  // namespace octavo
