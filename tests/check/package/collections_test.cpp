#include <string>

#include "check/package/edits.hpp"

namespace octavo::test {
namespace {

std::string link_tag(std::string_view href) { return fmt::format(R"(<link href="{}"/>)", href); }

std::string collection_tag(std::string_view role,
                           const std::string& content = link_tag("c1.xhtml")) {
  return fmt::format(R"(<collection role="{}">{}</collection>)", role, content);
}

TEST(PackageCollections, HoldWhatTheirRolesAllow) {
  const std::string manifest = collection_tag("manifest");
  EXPECT_THAT(check(with_section(collection_tag("preview", manifest + link_tag("c1.xhtml")))),
              ReportsNothing());
  expect_faults(
      "package.opf",
      {
          {"collection-role-invalid-url", with_section(collection_tag("https://example.org/%"))},
          {"collection-misplaced", with_section(manifest), "another collection"},
          {"collection-misplaced",
           with_section(collection_tag("a", collection_tag("index-group")))},
          {"collection-child-forbidden", with_section(collection_tag("index", manifest))},
          {"collection-part-missing", with_section(collection_tag("preview")), "manifest"},
          {"collection-part-missing", with_section(collection_tag("distributable-object")),
           "metadata"},
          {"collection-part-missing",
           with_section(
               collection_tag("distributable-object", "<metadata/>" + link_tag("c1.xhtml"))),
           "dc:title"},
          {"index-resource-not-xhtml",
           with_section(collection_tag("index", collection_tag("index-group", link_tag("a"))))},
          {"preview-resource-not-content", with_section(collection_tag("preview", link_tag("a")))},
          {"preview-link-with-cfi",
           with_section(collection_tag("preview", link_tag("c1.xhtml#epubcfi(/4)")))},
          {"refines-outside-collection",
           with_section(collection_tag(
               "a", "<metadata>" + meta_tag("file-as", "a", "#title") + "</metadata>" + manifest))},
      });
}

TestBook typed_as(std::string_view type) {
  return with_metadata(fmt::format("<dc:type>{}</dc:type>", type));
}

TEST(PackageProfiles, FollowTheTypeOfTheBook) {
  expect_faults("package.opf",
                {
                    {"profile-from-type", typed_as("preview"), "preview"},
                    {"profile-type-missing", typed_as("PREVIEW"), "preview"},
                    {"derived-edition-without-source", typed_as("preview")},
                    {"preview-is-its-own-source",
                     typed_as("preview").metadata(
                         "<dc:source>urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2</dc:source>")},
                    {"edupub-without-accessibility-feature", typed_as("edupub")},
                    {"edupub-without-accessibility-feature",
                     typed_as("edupub").metadata(meta_tag("schema:accessibilityFeature", "none"))},
                    {"derived-edition-without-source",
                     typed_as("edupub").metadata("<dc:type>teacher-edition</dc:type>"), "teacher"},
                });
}

TEST(PackageProfiles, CanBeAskedForInEpub3) {
  expect_faults("package.opf",
                {{"profile-type-missing", minimal_book(), "edupub"},
                 {"profile-ignored-in-epub2", minimal_epub2()}},
                {.profile = Profile::edupub});
}

TestBook with_dictionaries(const std::string& first, const std::string& second) {
  TestBook book =
      typed_as("dictionary")
          .metadata(meta_tag("source-language", "en") + meta_tag("target-language", "en"));
  for (const std::string id : {"k1", "k2"}) {
    book.item(id, id + ".xml", "application/vnd.epub.search-key-map+xml", "",
              R"(properties="search-key-map dictionary")");
  }
  book.item("css", "s.css", "text/css", "");
  return with_section(collection_tag("dictionary", first) + collection_tag("dictionary", second),
                      book);
}

TEST(PackageDictionaries, HaveLanguagesAndOneSearchKeyMapEach) {
  const std::string k1 = link_tag("k1.xml");
  const std::string k2 = link_tag("k2.xml");
  EXPECT_THAT(check_bytes(with_dictionaries(k1, k2).at("package.opf"),
                          {.profile = Profile::dictionary, .mode = CheckMode::package}),
              ReportsNothing());
  expect_faults(
      "package.opf",
      {
          {"dictionary-key-map-count", typed_as("dictionary")},
          {"dictionary-language-missing", typed_as("dictionary"), "source-language"},
          {"dictionary-language-undeclared",
           typed_as("dictionary").metadata(meta_tag("target-language", "fr")), "fr"},
          {"metadata-value-unknown",
           typed_as("dictionary").metadata(meta_tag("dictionary-type", "big")), "thesaurus"},
          {"dictionary-key-map-shared", with_dictionaries(k1, k1), "k1.xml"},
          {"dictionary-resource-unknown", with_dictionaries(k1, k2 + link_tag("a"))},
          {"dictionary-resource-not-xhtml", with_dictionaries(k1, k2 + link_tag("s.css"))},
          {"dictionary-collection-with-several-key-maps", with_dictionaries(k1 + k2, k2)},
          {"dictionary-collection-without-key-map", with_dictionaries(k1, link_tag("c1.xhtml"))},
      });
}

}  // namespace
}  // namespace octavo::test
