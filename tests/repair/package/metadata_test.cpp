#include <gmock/gmock.h>

#include "repair/package/values.hpp"
#include "support/media_files.hpp"
#include "support/mending.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

auto package_has(const std::string& text) { return MendsTo("package.opf", HasSubstr(text)); }
auto package_lacks(const std::string& text) { return MendsTo("package.opf", Not(HasSubstr(text))); }

TEST(LooseDates, AreReadIfTheyHaveOneMeaning) {
  for (const char* date : {"2019/03/24", "24.3.2019", "3/24/2019", "24/03/2019", "March 24th, 2019",
                           "24 mars 2019", "20190324", "2019年3月24日", "2019-03-24 10:00"}) {
    EXPECT_EQ(repair::as_w3c_date(date), "2019-03-24") << date;
  }
  EXPECT_EQ(repair::as_w3c_date("Thu Sep 03 20:49:21 +0200 2009"), "2009-09-03T20:49:21+02:00");
  EXPECT_EQ(repair::as_w3c_date("May 1999"), "1999-05");
  EXPECT_EQ(repair::as_w3c_date("2019-00-00"), "2019");
  for (const char* date :
       {"03/04/2019", "3/24/19", "1914-1918", "2019-02-30", "circa 1600", "1600?", ""}) {
    EXPECT_EQ(repair::as_w3c_date(date), std::nullopt) << date;
  }
}

TEST(CorrectDate, OnlyIfItIsClear) {
  EXPECT_THAT(fix(minimal_epub2().metadata("<dc:date>7/27/2023</dc:date>")),
              package_has(">2023-07-27<"));
  const TestBook unclear = minimal_epub2().metadata("<dc:date>03/04/2019</dc:date>");
  EXPECT_THAT(fix(unclear), LeavesAlone("date-invalid"));
  EXPECT_THAT(fix(unclear, thoroughly), AllOf(package_has(">2019<"), package_has("03/04/2019")));
}

TEST(SetModificationDate, KeepsTheLatest) {
  EXPECT_THAT(fix(minimal_book().replace("package.opf", "T00:00:00Z", "T02:30:00.5+02:00")),
              package_has("2024-01-01T00:30:00Z"));
  EXPECT_THAT(
      fix(minimal_book().metadata(R"(<meta property="dcterms:modified">2025-02-03</meta>)")),
      AllOf(package_has("2025-02-03T00:00:00Z"), package_lacks("2024")));
}

TEST(CorrectLanguage, FromALocale) {
  EXPECT_THAT(fix(minimal_book().replace("package.opf", ">en<", ">en_GB.UTF-8<")),
              package_has(">en-GB<"));
}

TEST(SetTitleAndLanguage, OnlyFromTheOptions) {
  const TestBook book = minimal_book()
                            .replace("package.opf", "Minimal", "")
                            .replace("package.opf", "<dc:language>en</dc:language>", "");
  EXPECT_THAT(fix(book), LeavesAlone("RSC-005"));
  EXPECT_FALSE(fix(book, thoroughly).result.remaining.valid());
  EXPECT_THAT(fix(book, {.title = "A & B", .language = "fr"}),
              AllOf(package_has(">A &amp; B<"), package_has(">fr<")));
  EXPECT_THAT(fix(minimal_book().metadata("<dc:subject/>"), {.title = "Other", .language = "fr"}),
              AllOf(package_lacks("Other"), package_lacks(">fr<")));
}

TEST(NameIdentifier, PrefersThatOfTheNcx) {
  EXPECT_THAT(fix(minimal_book().replace("package.opf", R"( id="uid")", "")),
              package_has(R"(unique-identifier="identifier")"));
  EXPECT_THAT(fix(minimal_epub2().replace(
                  "package.opf", R"(<dc:identifier id="uid">)",
                  R"(<dc:identifier id="a">1</dc:identifier><dc:identifier id="b">)")),
              package_has(R"(unique-identifier="b")"));
}

TEST(GenerateIdentifier, IsTheSameEachTime) {
  const TestBook book =
      minimal_book().replace("package.opf", "urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2", "");
  EXPECT_THAT(fix(book), LeavesAlone("element-text-invalid"));
  const Mended mended = fix(book, thoroughly);
  EXPECT_THAT(mended, package_has(">urn:uuid:"));
  EXPECT_EQ(mended.book.at("package.opf"), fix(book, thoroughly).book.at("package.opf"));
}

TEST(RemoveEmptyMetadata, WithItsRefinements) {
  EXPECT_THAT(fix(minimal_book().metadata(
                  R"(<dc:creator id="c"/><meta refines="#c" property="role">aut</meta>)")),
              package_lacks("aut"));
}

TEST(FlattenMetadata, KeepsTheTagsOfADescription) {
  EXPECT_THAT(fix(minimal_book().metadata(
                  "<dc:rights>a <b>b</b></dc:rights><dc:description><p>c</p></dc:description>")),
              AllOf(package_has(">a b<"), package_has("&lt;p&gt;c")));
}

TEST(ConvertMetadata, ToEpub2) {
  EXPECT_THAT(fix(minimal_epub2().metadata(
                  R"(<dc:creator role="aut">A</dc:creator><meta property="a:b">c</meta>)")),
              package_has(R"(opf:role="aut">A</dc:creator><meta name="a:b" content="c"/>)"));
  EXPECT_THAT(
      fix(minimal_epub2().metadata(
          R"(<dc:creator id="c">A B</dc:creator><meta refines="#c" property="file-as">B, A</meta><meta property="belongs-to-collection">S</meta>)")),
      AllOf(package_has(R"(opf:file-as="B, A")"),
            package_has(R"(name="calibre:series" content="S")")));
}

TEST(ConvertMetadata, ToEpub3) {
  EXPECT_THAT(
      fix(minimal_book().metadata(
          R"(<dc:creator role="aut">A</dc:creator><dc:date>2001</dc:date><dc:date>2002</dc:date>)")),
      AllOf(package_has(R"(property="role")"), package_has("2002")));
}

TEST(CorrectCreatorRole, ToACodeOrOneOfItsOwn) {
  EXPECT_THAT(
      fix(minimal_epub2().metadata(
          R"(<dc:creator opf:role="Author">A</dc:creator><dc:creator opf:role="muse">B</dc:creator>)")),
      AllOf(package_has(R"("aut")"), package_has("oth.muse")));
}

TEST(CorrectRefinement, AddsTheHash) {
  EXPECT_THAT(
      fix(minimal_book().metadata(R"(<meta refines="title" property="title-type">main</meta>)")),
      package_has(R"(refines="#title")"));
}

TEST(RemoveIdleMetadata, NeverGivesItToAnotherCreator) {
  EXPECT_THAT(
      fix(minimal_book().metadata(
          R"(<dc:creator id="a">A</dc:creator><meta refines="#b" property="role">ill</meta>)")),
      package_lacks("ill"));
}

TEST(DemoteMetadata, KeepsItsWords) {
  const TestBook book = minimal_book().metadata(R"(<meta property="series">Barset</meta>)");
  EXPECT_THAT(fix(book), LeavesAlone("package-property-undefined"));
  EXPECT_THAT(fix(book, thoroughly), package_has(R"(<meta name="series" content="Barset"/>)"));
}

TEST(CorrectMetadataValue, OfTheLayout) {
  EXPECT_THAT(
      fix(minimal_book().metadata(R"(<meta property="rendition:layout">Reflowable</meta>)")),
      package_has(">reflowable<"));
}

TEST(SetLinkType, ByTheFileName) {
  EXPECT_THAT(fix(minimal_book()
                      .put("EPUB/r.xml", "<r/>")
                      .metadata(R"(<link rel="record" href="r.xml"/>)")),
              package_has("application/xml"));
}

TEST(DeclareKnownPrefix, InThePackageAndInAPage) {
  EXPECT_THAT(fix(minimal_book().metadata(R"(<meta property="ibooks:version">1</meta>)")),
              package_has(R"(prefix="ibooks: http://vocabulary.itunes.apple.com/)"));
  EXPECT_THAT(fix(minimal_book().body(R"(<p epub:type="z3998:poem">a</p>)")),
              MendsTo("c1.xhtml", HasSubstr(R"(epub:prefix="z3998: )")));
}

TEST(DeclareUnknownPrefix, OnlyThoroughly) {
  const TestBook book = minimal_book().body(R"(<p epub:type="acme:tip z3998:">a</p>)");
  EXPECT_THAT(fix(book), LeavesAlone("prefix-undeclared"));
  EXPECT_THAT(fix(book, thoroughly), MendsTo("c1.xhtml", HasSubstr(R"(epub:type="acme:tip")")));
}

TEST(CorrectPrefixList, KeepsWhatCanBe) {
  EXPECT_THAT(fix(minimal_book().replace(
                  "package.opf", "<package ",
                  R"(<package prefix="a:http://a.example/ b : http://b.example/ c:" )")),
              package_has(R"(prefix="a: http://a.example/ b: http://b.example/")"));
}

TEST(DeclareCover, AsTheVersionAsks) {
  const std::string image = jpeg(600, 800);
  const std::string meta = R"(<meta name="cover" content="i"/>)";
  EXPECT_THAT(fix(minimal_book().item("i", "i.jpg", "image/jpeg", image, R"(properties="cover")")),
              package_has(R"(properties="cover-image")"));
  EXPECT_THAT(
      fix(minimal_epub2().item("i", "i.jpg", "image/jpeg", image, R"(properties="cover-image")")),
      package_has(meta));
  EXPECT_THAT(fix(minimal_epub2()
                      .item("i", "i.jpg", "image/jpeg", image)
                      .metadata(R"(<meta name="cover" content="i.jpg"/>)")),
              package_has(meta));
}

TEST(DeclareCover, NeverASpacer) {
  EXPECT_THAT(
      fix(minimal_epub2()
              .item("gap", "gap.png", "image/png", png())
              .body(R"(<p><img src="gap.png" alt=""/></p>)")
              .metadata(R"(<meta name="cover" content="gone"/>)")
              .replace("package.opf", "</spine>",
                       R"(</spine><guide><reference type="cover" href="c1.xhtml"/></guide>)")),
      LeavesAlone("cover-meta-names-nothing"));
}

TEST(WithdrawProfile, OfABookThatIsNoDictionary) {
  EXPECT_THAT(fix(minimal_book().metadata("<dc:type>dictionary</dc:type>"), thoroughly),
              package_has(R"(name="dc:type" content="dictionary")"));
}

TEST(RemoveCollection, ThatBreaksItsRole) {
  EXPECT_THAT(
      fix(minimal_book()
              .item("s", "s.css", "text/css", "")
              .replace("package.opf", "</spine>",
                       R"(</spine><collection role="index"><link href="s.css"/></collection>)"),
          thoroughly),
      package_lacks("collection"));
}

TEST(ConvertMetadata, KeepsATitleInCapitals) {
  EXPECT_THAT(
      fix(minimal_epub2().replace("package.opf", "<dc:title>Minimal</dc:title>",
                                  "<dc-metadata><dc:Title>Minimal</dc:Title></dc-metadata>")),
      package_has("<dc:title>Minimal<"));
}

}  // namespace
}  // namespace octavo::test
