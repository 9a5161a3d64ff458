#include "check/profiles/profiles.hpp"

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "base/strings.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

using testing::Not;

/// `~'x'` is short for an epub:type attribute.
std::string with_types(std::string_view markup) { return replace_all(markup, "~", "epub:type="); }

/// Each case is markup for the {} of `frame`, and the rule that it breaks, if any.
void expect_structure(Profile profile, std::string_view frame,
                      std::initializer_list<std::pair<const char*, std::string_view>> cases) {
  for (const auto& [markup, rule] : cases) {
    const auto result = check_bytes(xhtml(with_types(replace_all(frame, "{}", markup))),
                                    {.profile = profile, .mode = CheckMode::xhtml});
    if (rule.empty()) {
      EXPECT_THAT(result, ReportsNothing()) << markup;
    } else {
      EXPECT_THAT(result, Reports(rule)) << markup;
    }
  }
}

TEST(DictionaryProfile, GivesEntriesAStructure) {
  expect_structure(
      Profile::dictionary, "<section ~'dictionary'><article><dfn>a</dfn>{}</article></section>",
      {{"<aside ~'condensed-entry' hidden=''/><b ~'tran'/><b ~'tran-info'/>", ""},
       {"<ol ~'part-of-speech-list'><li><p><b ~'part-of-speech'/></p></li></ol>", ""},
       {"<ol ~'part-of-speech-list'><li/></ol>", "dictionary-part-missing"},
       {"<div ~'phrase-group'/>", "dictionary-part-missing"},
       {"<b ~'tran-info'/>", "dictionary-part-missing"},
       {"</article><article><aside ~'condensed-entry' hidden=''><dfn/></aside>",
        "dictionary-part-missing"},
       {"<b ~'idiom'/>", "term-on-wrong-element"},
       {"<section ~'dictionary'/>", "dictionary-without-entries"},
       {"<aside ~'condensed-entry'/>", "condensed-entry-shown"},
       {"<div><aside ~'condensed-entry' hidden=''/></div>", "condensed-entry-misplaced"}});
}

TEST(DictionaryProfile, GoesWithItsDcType) {
  EXPECT_THAT(check(minimal_book().body(with_types("<section ~'dictionary'/>"))),
              Reports("OPF-079").at("c1.xhtml", 5).alone());
  EXPECT_THAT(check(minimal_book().metadata("<dc:type>dictionary</dc:type>")), Reports("OPF-078"));
}

TEST(SearchKeyMap, LeadsIntoTheSpine) {
  EXPECT_NO_THROW(checker::search_key_map_grammar().verify());
  const auto with_group = [](const std::string& attributes) {
    return check(minimal_book().item(
        "keys", "keys.xml", "application/vnd.epub.search-key-map+xml",
        R"(<search-key-map xmlns="http://www.idpf.org/2007/ops" xml:lang="en"><search-key-group )" +
            attributes + R"(><match value="a"/></search-key-group></search-key-map>)",
        R"(properties="glossary search-key-map")"));
  };
  EXPECT_THAT(with_group("href='c1.xhtml#top'"), ReportsNothing());
  EXPECT_THAT(with_group("href='nav.xhtml'"), Reports("RSC-021").alone());
  EXPECT_THAT(with_group(""), Reports("RSC-005").alone());
}

TEST(IndexProfile, GivesEntriesAStructure) {
  expect_structure(
      Profile::index,
      "<p>a</p><section ~'index'><ul><li><b ~'index-term'>a</b>{}</li></ul></section>",
      {{"<p><a ~'index-locator'>1</a></p>", ""},
       {"<ul ~'index-locator-list'><li><b ~'index-locator-range'><a/><a/></b></li></ul>", ""},
       {"<ul><li><b ~'index-term'/><a ~'index-xref-related index-term'/></li></ul>", ""},
       {"", "index-part-miscounted"},
       {"<b ~'index-term'/><a ~'index-locator'/>", "index-part-miscounted"},
       {"<b ~'index-locator-range'><a/><a/><a/></b>", "index-part-miscounted"},
       {"<b ~'index-xref-related'/>", "index-part-miscounted"},
       {"<b ~'index-locator'/>", "term-on-wrong-element"},
       {"<a ~'index-term-category'/>", "index-part-misplaced"}});
}

TEST(IndexProfile, NeedsAnIndexInItsPlace) {
  expect_structure(Profile::index, "{}",
                   {{"<p>a</p>", "index-missing"}, {"<section ~'index'/>", "index-not-on-body"}});
}

TEST(IndexProfile, CoversTheDocumentsThatThePackageNames) {
  const auto by_property = check(minimal_book().replace("package.opf", R"(<item id="c1")",
                                                        R"(<item properties="index" id="c1")"));
  EXPECT_THAT(by_property, Reports("index-missing").at("c1.xhtml"));
  EXPECT_THAT(by_property, Reports("OPF-015").at("c1.xhtml"));
  EXPECT_THAT(check(minimal_book().replace(
                  "package.opf", "</spine>",
                  R"(</spine><collection role="index"><link href="c1.xhtml"/></collection>)")),
              Reports("index-missing").alone());
}

TEST(EducationProfile, GivesSectionsAStructure) {
  expect_structure(
      Profile::edupub, "<section><h2>a</h2>{}</section>",
      {{"<aside/><section aria-label='b'><section><h4>c</h4></section></section>", ""},
       {"<section><p role='heading' aria-level='3'>b</p></section>", ""},
       {"<section><header><h3><img src='a' alt='b'/></h3><p ~'subtitle'/></header></section>", ""},
       {"<section/>", "section-without-heading"},
       {"</section><p/><section>", "section-without-heading"},
       {"<div><h2>b</h2></div>", "section-with-several-headings"},
       {"<section><h3> </h3></section>", "section-heading-empty"},
       {"<section aria-label=' '><h3>b</h3></section>", "section-label-empty"},
       {"<section aria-label='b'><h3>b</h3></section>", "section-label-repeats-heading"},
       {"<section aria-label='b'/><p/>", "content-after-section"},
       {"<aside><h4>b</h4></aside>", "heading-rank-wrong"},
       {"<figure><aside><h3>b</h3></aside></figure>", "heading-in-figure-or-quote"},
       {"<b ~'index-term'/>", "index-part-misplaced"},
       {"<p ~'subtitle'/>", "subtitle-outside-header"}});
}

TEST(EducationProfile, LeavesNonLinearDocumentsAlone) {
  const auto with_itemref = [](const char* itemref) {
    return check(minimal_book()
                     .item("c2", "c2.xhtml", "application/xhtml+xml", xhtml("<p>a</p>"))
                     .spine(itemref),
                 {.profile = Profile::edupub});
  };
  EXPECT_THAT(with_itemref("<itemref idref='c2'/>"), Reports("section-without-heading"));
  EXPECT_THAT(with_itemref("<itemref idref='c2' linear='no'/>"),
              Not(Reports("section-without-heading")));
}

TEST(EducationProfile, AsksForListsAndSources) {
  const CheckOptions options{.profile = Profile::edupub, .usage = true};
  auto book = minimal_book().body(with_types(
      "<p ~'pagebreak' itemscope=''/><audio src='a'/><video src='v'/><table/><figure/><section/>"));
  book.item("a", "a", "audio/mpeg", "").item("v", "v", "video/mp4", "");
  auto complete = TestBook(book)
                      .body("<p property='a'/>")
                      .metadata(
                          "<dc:source id='s'>a</dc:source><meta refines='#s' "
                          "property='source-of'>pagination</meta>");
  complete.replace("nav.xhtml", "</ol>", "<li><a href='c1.xhtml'>a</a></li></ol>")
      .replace("nav.xhtml", "</body>", with_types("<nav ~'page-list loa loi lot lov'/></body>"));
  const auto faulty = check(book, options);
  const auto sound = check(complete, options);
  for (const char* id :
       {"NAV-003", "NAV-004", "NAV-005", "NAV-006", "NAV-007", "NAV-008", "OPF-066", "HTM-051"}) {
    EXPECT_THAT(faulty, Reports(id));
    EXPECT_THAT(sound, Not(Reports(id)));
  }
}

TEST(DataNavigation, ListsRegionsOfFixedPages) {
  const auto with_region = [](const std::string& region) {
    return check(
        minimal_book()
            .head(R"(<meta name="viewport" content="width=600,height=800"/>)")
            .metadata(R"(<meta property="rendition:layout">pre-paginated</meta>)")
            .item("data", "data.xhtml", "application/xhtml+xml",
                  xhtml(with_types("<nav ~'region-based'><ol><li>" + region + "</li></ol></nav>")),
                  R"(properties="data-nav")"));
  };
  EXPECT_THAT(with_region("<a href='c1.xhtml#xywh=0,0,9,9'/>"), ReportsNothing());
  EXPECT_THAT(with_region("<a href='c1.xhtml'>a</a>"), Reports("region-with-label").alone());
  EXPECT_THAT(with_region("<a href='nav.xhtml'/>"), Reports("NAV-009"));
  EXPECT_THAT(with_region("<span><a/></span>"), Reports("region-list-malformed").alone());
  EXPECT_THAT(with_region("<a/><a/>"), Reports("region-list-malformed").alone());
  EXPECT_THAT(with_region("<nav/>"), Reports("data-nav-without-type"));
  EXPECT_THAT(check(minimal_book().body(with_types("<nav ~'region-based'/>"))),
              Reports("HTM-052").alone());
}

}  // namespace
}  // namespace octavo::test
