#include <string>
#include <vector>

#include "octavo/renditions.hpp"
#include "support/matchers.hpp"
#include "support/rendition_books.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;

Selection selection_among(const std::vector<std::string>& attributes,
                          const Preferences& preferences) {
  return select_rendition(Publication::from_memory(book_of_renditions(attributes).zip()),
                          preferences);
}

int selected_among(const std::vector<std::string>& attributes, const Preferences& preferences) {
  return selection_among(attributes, preferences).package_path.at(1) - '0';
}

TEST(RenditionSelection, GivesTheDefaultToSomeoneWhoStatesNothing) {
  EXPECT_EQ(selected_among({"", "rendition:accessMode='tactile'", "rendition:media='all'",
                            "rendition:label='A'"},
                           {}),
            0);
}

TEST(RenditionSelection, TakesTheLastThatMatches) {
  const std::vector<std::string> book = {"", "rendition:media='(min-width: 500px)'",
                                         "rendition:media='min-width: 900px'"};
  EXPECT_EQ(selected_among(book, {.width = 400}), 0);
  EXPECT_EQ(selected_among(book, {.width = 600}), 1);
  EXPECT_EQ(selected_among(book, {.width = 900}), 2);
}

TEST(RenditionSelection, NeedsEveryConditionThatIsAskedAbout) {
  const std::vector<std::string> book = {
      "", "rendition:language='fr' rendition:layout='pre-paginated' rendition:other='x'"};
  EXPECT_EQ(selected_among(book, {.languages = {"FR-ca"}}), 1);
  EXPECT_EQ(selected_among(book, {.layout = Layout::pre_paginated}), 1);
  EXPECT_EQ(selected_among(book, {.languages = {"fr"}, .layout = Layout::reflowable}), 0);
}

TEST(RenditionSelection, TakesAnyOfTheAccessModes) {
  const std::vector<std::string> book = {"", "rendition:accessMode='textual auditory'"};
  EXPECT_EQ(selected_among(book, {.access_modes = {"tactile", "auditory"}}), 1);
  EXPECT_EQ(selected_among(book, {.access_modes = {"visual"}}), 0);
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "auditory, tactile",
                         [&] { selected_among(book, {.access_modes = {"sound"}}); }));
}

TEST(RenditionSelection, UsesTheFirstLanguageThatAnyRenditionMeets) {
  const std::vector<std::string> book = {
      "", "rendition:language='fr'", "rendition:language='de' rendition:media='(max-width: 9px)'"};
  EXPECT_EQ(selected_among(book, {.languages = {"it", "fr", "de"}}), 1);
  EXPECT_EQ(selected_among(book, {.languages = {"de", "fr"}}), 2);
  EXPECT_EQ(selected_among(book, {.languages = {"de", "fr"}, .width = 10}), 1);
  EXPECT_EQ(selected_among(book, {.languages = {"en-GB", "fr"}}), 0);
}

TEST(RenditionSelection, NeverTakesAMalformedQuery) {
  EXPECT_EQ(selected_among({"", "rendition:language='fr' rendition:media='(min-width:)'"},
                           {.languages = {"fr"}}),
            0);
}

TEST(RenditionSelection, ExplainsEachRendition) {
  const auto steps = selection_among({"", "rendition:language='fr'", "rendition:language='de'",
                                      "rendition:layout='reflowable'"},
                                     {.languages = {"fr"}})
                         .steps;
  ASSERT_EQ(steps.size(), 4);
  EXPECT_THAT(steps[0].reason, HasSubstr("no preference about layout"));
  EXPECT_THAT(steps[1].reason, HasSubstr("no match for language \"de\""));
  EXPECT_EQ(steps[2].reason, "taken: a match for language \"fr\"");
  EXPECT_THAT(steps[3].reason, HasSubstr("a later rendition"));
}

TEST(RenditionListing, HasAttributesMetadataAndTheMappingOfVersionOneToo) {
  TestBook book =
      with_mapping(book_of_renditions({"", "rendition:label='Deux' rendition:language='fr'"}), "");
  book.replace("container.xml", "<links>", "").replace("container.xml", "</links>", "");
  const RenditionList list = list_renditions(Publication::from_memory(book.zip()));
  ASSERT_EQ(list.renditions.size(), 2);
  EXPECT_EQ(list.renditions[1].package_path, "R1/package.opf");
  EXPECT_EQ(list.renditions[1].attributes.label, "Deux");
  EXPECT_EQ(list.metadata->release_identifier, "urn:example:all@2023-02-02T00:00:00Z");
  EXPECT_EQ(list.mapping_path, "mapping.xhtml");
}

TEST(RenditionSelection, TakesTheNameOfALocaleForALanguage) {
  for (const char* locale : {"fr_FR", "fr_FR.UTF-8"}) {
    EXPECT_EQ(selected_among({"", "rendition:language='fr-FR'"}, {.languages = {locale}}), 1);
  }
}

TEST(RenditionSelection, WarnsOfEachPreferenceThatIsNotMet) {
  const std::vector<std::string> book = {
      "", "rendition:language='fr' rendition:layout='pre-paginated'"};
  const auto warnings = [&](const Preferences& preferences) {
    return selection_among(book, preferences).warnings;
  };
  EXPECT_THAT(warnings({.languages = {"de", "en"}, .layout = Layout::reflowable}),
              testing::IsEmpty());
  EXPECT_THAT(warnings({.languages = {"de"}, .access_modes = {"tactile"}}),
              testing::ElementsAre(HasSubstr("no rendition is known to have the language de"),
                                   HasSubstr("access mode tactile")));
  EXPECT_THAT(warnings({.languages = {"fr"}, .layout = Layout::reflowable}),
              testing::ElementsAre(HasSubstr("although R1/package.opf has the language fr")));
}

TEST(RenditionList, KeepsTheLanguageOfALabel) {
  const TestBook book =
      book_of_renditions({"rendition:label='A'", "rendition:label='B' xml:lang='fr'"})
          .replace("container.xml", "<rootfiles", "<rootfiles xml:lang='de'");
  const RenditionList list = list_renditions(Publication::from_memory(book.zip()));
  EXPECT_EQ(list.renditions.at(0).attributes.label_language, "de");
  EXPECT_THAT(to_json(list), HasSubstr(R"("label_language":"fr")"));
}

}  // namespace
}  // namespace octavo::test
