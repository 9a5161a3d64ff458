#include "octavo/merge.hpp"

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "container/container.hpp"
#include "container/obfuscation.hpp"
#include "octavo/renditions.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/rendition_books.hpp"

namespace octavo::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr const char* french_identifier = "urn:uuid:1234abcd-9b7e-4d58-8a21-3c5e7f90b1d2";

TestBook in_french(TestBook book = minimal_book()) {
  return book.replace("package.opf", ">en<", ">fr<")
      .replace("package.opf", "6f1c2a34", "1234abcd")
      .replace("c1.xhtml", "Text.", "Texte.");
}

class Merging : public testing::Test {
 protected:
  Publication merge(const std::vector<TestBook>& books, const MergeOptions& options = {}) {
    std::vector<std::filesystem::path> inputs;
    inputs.reserve(books.size());
    for (const TestBook& book : books)
      inputs.push_back(book.save_zip(folder_ / fmt::format("{}.epub", inputs.size())));
    warnings_ = merge_renditions(inputs, {.output = merged_, .force = true}, options).warnings;
    EXPECT_TRUE(octavo::check(merged_).valid()) << testing::PrintToString(octavo::check(merged_));
    return Publication::open(merged_);
  }

  std::unique_ptr<container::Container> extract(const std::string& package_path) {
    const std::filesystem::path output = folder_ / "one.epub";
    extract_rendition(merged_, package_path, {.output = output, .force = true});
    EXPECT_THAT(octavo::check(output), ReportsNothing());
    return container::open_container(output, {});
  }

  void expect_back(const TestBook& book, const std::string& package_path) {
    const auto extracted = extract(package_path);
    EXPECT_EQ(extracted->entries().size(), book.files().size());
    for (const auto& [path, bytes] : book.files()) {
      if (path.starts_with("META-INF/")) continue;
      EXPECT_EQ(extracted->read(path), bytes) << path;
    }
  }

  [[nodiscard]] std::ptrdiff_t copies_of(std::string_view name) const {
    const auto container = container::open_container(merged_, {});
    return std::ranges::count_if(container->entries(), [&](const container::Entry& entry) {
      return entry.path.ends_with(name);
    });
  }

  TempFolder folder_;
  std::filesystem::path merged_ = folder_ / "merged.epub";
  std::vector<std::string> warnings_;
};

TEST_F(Merging, GivesEveryFileBack) {
  const Publication book = merge({minimal_book(), in_french()});
  EXPECT_THAT(book.package_paths(),
              ElementsAre("EPUB/package.opf", "renditions/fr/EPUB/package.opf"));
  EXPECT_THAT(warnings_, IsEmpty());
  expect_back(minimal_book(), book.package_paths()[0]);
  expect_back(in_french(), book.package_paths()[1]);
}

TEST_F(Merging, WritesTheSameBytesEachTime) {
  merge({minimal_book(), in_french()});
  const std::string first = read_file(merged_);
  merge({minimal_book(), in_french()});
  EXPECT_EQ(read_file(merged_), first);
}

TEST_F(Merging, InfersWhatTellsRenditionsApart) {
  const TestBook braille =
      minimal_book().metadata("<meta property='schema:accessMode'>tactile</meta>");
  const RenditionList list =
      list_renditions(merge({minimal_book(), braille}, {{{1, "label", "A & B"}}}));
  EXPECT_EQ(list.renditions[0].attributes.label, "A & B");
  EXPECT_EQ(list.renditions[1].attributes.label, "Minimal (tactile)");
  EXPECT_EQ(list.renditions[1].attributes.access_mode, "tactile");
  EXPECT_EQ(list.renditions[1].attributes.language, "");
  EXPECT_EQ(list.metadata->modified, "2024-01-01T00:00:00Z");
}

TEST_F(Merging, SeesThroughALanguageThatAToolLeftAtEnglish) {
  const Publication book =
      merge({minimal_book(), minimal_book().body("<p>これはにほんごです。</p>")});
  EXPECT_EQ(list_renditions(book).renditions[1].attributes.language, "ja");
  EXPECT_THAT(warnings_, ElementsAre(HasSubstr("its script")));
}

TEST_F(Merging, WarnsOfARenditionThatCannotBeSelected) {
  merge({minimal_book(), minimal_book()});
  EXPECT_THAT(warnings_, ElementsAre(HasSubstr("rendition 2 can only be chosen by hand")));
  EXPECT_EQ(copies_of("c1.xhtml"), 1);
}

TEST_F(Merging, RefusesWhatMakesNoSense) {
  const auto refuses = [&](const RenditionSetting& setting, std::string_view cause) {
    return fails_with(ErrorCode::invalid_argument, cause,
                      [&] { merge({minimal_book(), in_french()}, {{setting}}); });
  };
  EXPECT_TRUE(refuses({3, "label", "A"}, "1 to 2"));
  EXPECT_TRUE(refuses({1, "title", "A"}, "label, language"));
  EXPECT_TRUE(refuses({1, "media", "print"}, "Level 3"));
  EXPECT_TRUE(
      fails_with(ErrorCode::invalid_argument, "two books", [&] { merge({minimal_book()}); }));
  EXPECT_FALSE(std::filesystem::exists(merged_));
}

TEST_F(Merging, UpgradesEpub2) {
  const Publication book = merge({minimal_epub2(), in_french()});
  EXPECT_EQ(book.version(), EpubVersion::epub3);
  extract(book.package_path());
}

TEST_F(Merging, SharesAnImageIfNoLinkHasToChange) {
  const auto with_text_folder = [](const std::string& text) {
    TestBook book = minimal_book();
    book.put("EPUB/text/nav.xhtml", std::string(book.at("nav.xhtml")))
        .remove("EPUB/nav.xhtml")
        .remove("EPUB/c1.xhtml");
    book.put("EPUB/text/c1.xhtml", xhtml("<p>" + text + "<img src='../i.png' alt=''/></p>"));
    book.replace("package.opf", "\"nav.xhtml", "\"text/nav.xhtml")
        .replace("package.opf", "\"c1.xhtml", "\"text/c1.xhtml");
    return book.item("i", "i.png", "image/png", png());
  };
  const TestBook french = in_french(with_text_folder("Text."));
  const Publication book = merge({with_text_folder("Text."), french});
  EXPECT_EQ(copies_of("i.png"), 1);
  EXPECT_EQ(extract(book.package_paths()[1])->read("EPUB/text-fr/c1.xhtml"), french.at("c1.xhtml"));
}

TEST_F(Merging, SharesACoverUnlessAScriptMightLoadIt) {
  TestBook covered =
      minimal_book().item("i", "cover.png", "image/png", png(), "properties='cover-image'");
  const std::string package = merge({covered, in_french(covered)}).package_paths()[1];
  EXPECT_EQ(copies_of("cover.png"), 1);
  expect_back(in_french(covered), package);

  covered.head("<script>;</script>")
      .replace("package.opf", "id=\"c1\"", "id='c1' properties='scripted'");
  merge({covered, in_french(covered)});
  EXPECT_EQ(copies_of("cover.png"), 2);
}

TEST_F(Merging, KeepsApartPathsThatDifferOnlyInCase) {
  TestBook lower = in_french().replace("container.xml", "EPUB/", "epub/");
  for (const char* name : {"package.opf", "nav.xhtml", "c1.xhtml"}) {
    const std::string bytes = lower.at(name);
    lower.remove(name).put(std::string("epub/") + name, bytes);
  }
  EXPECT_EQ(merge({minimal_book(), lower}).package_paths()[1], "renditions/fr/epub/package.opf");
}

TEST_F(Merging, ChangesTheKeyOfFontsThereAndBack) {
  for (const container::Obfuscation method :
       {container::Obfuscation::idpf, container::Obfuscation::adobe}) {
    const std::string font = "OTTO" + std::string(2'000, 'f');
    std::string stored = font;
    container::font_key(method, french_identifier)->apply(stored);
    TestBook french = in_french().item("f", "f.otf", "font/otf", stored);
    french.head("<style>@font-face { font-family: F; src: url(f.otf) }</style>");
    french.put("META-INF/encryption.xml",
               fmt::format(R"(<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
      <EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"><EncryptionMethod Algorithm="{}"/>
      <CipherData><CipherReference URI="EPUB/f.otf"/></CipherData></EncryptedData></encryption>)",
                           container::algorithm_of(method)));
    const Publication book = merge({minimal_book(), french});
    std::string rekeyed = container::open_container(merged_, {})->read("renditions/fr/EPUB/f.otf");
    container::font_key(method, book.metadata().identifier)->apply(rekeyed);
    EXPECT_EQ(rekeyed, font);
    extract_rendition(merged_, book.package_paths()[1],
                      {.output = folder_ / "fr.epub", .force = true});
    EXPECT_EQ(container::open_container(folder_ / "fr.epub", {})->read("EPUB/f.otf"), stored);

    french.replace("encryption.xml", container::algorithm_of(method),
                   "http://www.w3.org/2001/04/xmlenc#aes256-cbc");
    EXPECT_TRUE(
        fails_with(ErrorCode::protected_book, "1.epub", [&] { merge({minimal_book(), french}); }));
  }
}

TEST_F(Merging, MapsByIdsPagesAndContents) {
  const auto edition = [](TestBook book, const std::string& own) {
    book.body(fmt::format("<p id='{0}-page'/><p id='same'/><p id='{0}-part'/>", own));
    book.replace("nav.xhtml", "</ol>",
                 fmt::format("<li><a href='c1.xhtml#{}-part'>{}</a></li></ol>", own, own));
    return book.replace("nav.xhtml", "</body>",
                        fmt::format("<nav epub:type='page-list'><ol><li><a "
                                    "href='c1.xhtml#{}-page'>7</a></li></ol></nav></body>",
                                    own));
  };
  const TestBook english = edition(minimal_book().body("<p id='n100'/>"), "en");
  const Publication book = merge({english, edition(in_french(), "fr").body("<p id='n100'/>")});
  const auto mapped = [&](const std::string& id) {
    return RenditionMap(book)
        .map("EPUB/c1.xhtml#" + id, book.package_path(), book.package_paths()[1])
        .cfi->str();
  };
  EXPECT_THAT(mapped("same"), HasSubstr("[same]"));
  EXPECT_THAT(mapped("en-page"), HasSubstr("[fr-page]"));
  EXPECT_THAT(mapped("en-part"), HasSubstr("[fr-part]"));
  EXPECT_THAT(mapped("n100"), HasSubstr("[top]"));  // The same id by chance, and out of order.
}

TEST_F(Merging, KeepsTheRenditionsAndTheMappingOfAnInput) {
  const TestBook pair =
      with_mapping(book_of_renditions({"", "rendition:media='(color)'"}),
                   mapping_list({"epubcfi(/6/2!/4/4/1:2)", "epubcfi(/6/2!/4/4/1:4)"}));
  const Publication book = merge({pair, in_french()});
  const RenditionList list = list_renditions(book);
  ASSERT_EQ(list.renditions.size(), 3);
  EXPECT_EQ(list.renditions[1].attributes.media, "(color)");
  EXPECT_EQ(list.metadata->release_identifier, "urn:example:all@2024-01-01T00:00:00Z");
  EXPECT_EQ(RenditionMap(book)
                .map("epubcfi(/6/2!/4/4/1:3)", "R0/package.opf", "R1/package.opf")
                .place.offset,
            4);
  EXPECT_THAT(octavo::check(merged_), ReportsNothing());
}

TEST_F(Merging, SaysThatSignaturesAreLeftOut) {
  merge({minimal_book().put("META-INF/signatures.xml", "<signatures/>"), in_french()});
  EXPECT_THAT(warnings_, Contains(HasSubstr("signatures")));
  EXPECT_EQ(copies_of("signatures.xml"), 0);
}

}  // namespace
}  // namespace octavo::test
