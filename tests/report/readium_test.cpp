#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include "octavo/publication_json.hpp"
#include "support/editing.hpp"
#include "support/opened.hpp"
#include "support/raw_zip.hpp"

namespace octavo::test {
namespace {

nlohmann::json manifest_of(const TestBook& book) {
  return nlohmann::json::parse(readium_manifest(opened(book), "/book/manifest.json"));
}

TEST(ReadiumManifest, PartsTheReadingOrderFromTheResources) {
  const auto manifest = manifest_of(
      minimal_book()
          .item("p", "é 1.png", "image/png", png(), R"(properties="cover-image" fallback="c1")")
          .spine(
              R"(<itemref idref="nav" linear="no"/><itemref idref="c1"/><itemref idref="p" properties="page-spread-left"/>)"));
  EXPECT_EQ(manifest["readingOrder"],
            R"([{"href": "EPUB/c1.xhtml", "type": "application/xhtml+xml"},
      {"href": "EPUB/%C3%A9%201.png", "type": "image/png", "rel": "cover", "properties": {"page": "left"},
       "alternate": [{"href": "EPUB/c1.xhtml", "type": "application/xhtml+xml"}]}])"_json);
  EXPECT_EQ(manifest["resources"].at(0)["rel"], "contents");
  EXPECT_EQ(manifest["toc"], R"([{"href": "EPUB/c1.xhtml", "title": "One"}])"_json);
  EXPECT_EQ(manifest["links"].at(1)["href"], "/book/positions.json");
}

TEST(ReadiumManifest, HasOnlyMetadataThatItsSchemaAdmits) {
  const auto metadata =
      manifest_of(minimal_book().replace("package.opf", "urn:uuid:", "no uri ").metadata(R"(
      <meta refines="#title" property="alternate-script" xml:lang="ja">最小</meta>
      <dc:creator id="c">T</dc:creator><meta refines="#c" property="role">trl</meta>
      <dc:language>not a tag</dc:language><dc:date>1999-05</dc:date>
      <meta property="schema:accessibilityFeature">index</meta>
      <meta property="schema:accessibilityFeature">made up</meta>)"))["metadata"];
  EXPECT_EQ(metadata["title"], R"({"en": "Minimal", "ja": "最小"})"_json);
  EXPECT_EQ(metadata["translator"], R"([{"name": "T"}])"_json);
  EXPECT_EQ(metadata["language"], R"(["en"])"_json);
  EXPECT_EQ(metadata["published"], "1999-05-01");
  EXPECT_EQ(metadata["accessibility"], R"({"feature": ["index"]})"_json);
  EXPECT_FALSE(metadata.contains("identifier"));
}

TEST(ReadiumPositions, CountsBytesOfTextAndFixedPages) {
  const auto list = nlohmann::json::parse(readium_positions(
      opened(minimal_book()
                 .put("EPUB/c1.xhtml", noise(2500))
                 .spine(R"(<itemref idref="nav" properties="rendition:layout-pre-paginated"/>)"))));
  EXPECT_EQ(list["total"], 4);
  EXPECT_EQ(list["positions"].at(3)["locations"],
            R"({"position": 4, "progression": 0, "totalProgression": 0.75})"_json);
}

TEST(ReadiumManifest, MakesAUrnOfAnIdentifierWithAScheme) {
  const auto identifier = [](const std::string& scheme, const std::string& value) {
    return manifest_of(minimal_epub2().replace("package.opf", R"(id="uid">)",
                                               R"(id="uid" opf:scheme=")" + scheme + "\">" + value +
                                                   "</dc:identifier><dc:identifier>"))["metadata"]
        .value("identifier", "");
  };
  EXPECT_EQ(identifier("ISBN", "978-0-306-40615-7"), "urn:isbn:9780306406157");
  EXPECT_EQ(identifier("", "ISBN 0-8044-2957-X"), "urn:isbn:080442957X");
  EXPECT_EQ(identifier("uuid", "6F1C2A34-9b7e-4d58-8a21-3c5e7f90b1d3"),
            "urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d3");
  EXPECT_EQ(identifier("06", "10.1000/182"), "urn:doi:10.1000/182");
  EXPECT_EQ(identifier("ISBN", "none yet"), "");
}

TEST(ReadiumPositions, GoByTheSizeInTheZipFile) {
  std::vector<RawEntry> entries = raw_entries(minimal_book().body(std::string(2500, 'x')));
  const auto total = [&entries] {
    return nlohmann::json::parse(
        readium_positions(Publication::from_memory(raw_zip(entries))))["total"];
  };
  EXPECT_EQ(total(), 1);
  for (RawEntry& entry : entries) entry.method = 0;
  EXPECT_EQ(total(), 3);
}

}  // namespace
}  // namespace octavo::test
