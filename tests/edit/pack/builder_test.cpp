#include <fmt/core.h>

#include "octavo/pack.hpp"
#include "octavo/text.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"

namespace octavo {
namespace {

using test::xhtml;
using testing::ElementsAre;
using testing::Field;

class Building : public testing::Test {
 protected:
  /// Expects a valid book.
  Publication built(std::map<std::string, std::string> files) {
    const PackResult result = build(std::move(files), plan_, {.output = file_, .force = true});
    EXPECT_TRUE(result.verdict->valid()) << testing::PrintToString(*result.verdict);
    return Publication::open(file_);
  }

  test::TempFolder folder_;
  std::filesystem::path file_ = folder_ / "book.epub";
  BookPlan plan_{.metadata = {{"title", "A <Title>"}, {"language", "en"}}};
};

TEST_F(Building, OrdersPagesAsPeopleCount) {
  const Publication book = built({{"ch10.xhtml", xhtml("")},
                                  {"ch2.html", xhtml("")},
                                  {"cover.xhtml", xhtml("")},
                                  {"cover.jpg", test::png()}});
  const auto at = [](const char* path) { return Field(&SpineItem::path, path); };
  EXPECT_THAT(book.spine(),
              ElementsAre(at("EPUB/cover.xhtml"), at("EPUB/ch2.html"), at("EPUB/ch10.xhtml")));
  EXPECT_EQ(book.metadata().title, "A <Title>");
  EXPECT_EQ(book.cover()->media_type, "image/png");
}

TEST_F(Building, MakesContentsOfTheHeadings) {
  const Publication book =
      built({{"1 é.xhtml",
              xhtml(R"(<h1>One<br/>more</h1><section id="a"><h2>A</h2></section><h2>No id</h2>)")},
             {"2.xhtml", xhtml(R"(<h2>B</h2>)")},
             {"3.xhtml", xhtml("")}});
  const auto& toc = book.navigation().toc;
  const auto labelled = [](const char* label) { return Field(&NavEntry::label, label); };
  ASSERT_THAT(toc, ElementsAre(labelled("One more"), labelled("Title")));
  ASSERT_THAT(toc[0].children, ElementsAre(labelled("A"), labelled("B")));
  EXPECT_EQ(toc[0].children[0].target, (Target{"EPUB/1 é.xhtml", "a"}));
}

TEST_F(Building, TakesANavigationDocumentOrAPlannedOne) {
  const std::string own =
      xhtml(R"(<nav epub:type="toc"><ol><li><a href="a.xhtml">Own</a></li></ol></nav>)");
  EXPECT_EQ(built({{"a.xhtml", xhtml("")}, {"toc.xhtml", own}}).navigation().toc.at(0).label,
            "Own");
  plan_.toc = {{"Planned", Target{"a.xhtml"}}};
  EXPECT_EQ(built({{"a.xhtml", xhtml("")}}).navigation().toc.at(0).label, "Planned");
}

TEST_F(Building, DeclaresPropertiesAndRemoteResources) {
  built(
      {{"a.xhtml",
        xhtml(
            R"(<p onclick="f"><math xmlns="http://www.w3.org/1998/Math/MathML"><mi>x</mi></math><audio src="https://example.org/a.mp3"/></p>)")}});
  EXPECT_THAT(test::load_book(file_).at("package.opf"),
              testing::HasSubstr(R"(properties="mathml remote-resources scripted")"));
}

TEST_F(Building, MakesAFixedLayout) {
  plan_.fixed_layout = {600, 800};
  plan_.page_progression = Direction::rtl;
  plan_.spine = {{.path = "b.xhtml", .side = PageSide::right},
                 {.path = "a.xhtml", .linear = false}};
  const Publication book =
      built({{"a.xhtml", xhtml("", R"(<meta name="viewport" content="width=1, height=2"/>)")},
             {"b.xhtml", xhtml("")}});
  EXPECT_EQ(book.presentation().layout, Layout::pre_paginated);
  EXPECT_EQ(book.page_progression(), Direction::rtl);
  EXPECT_EQ(book.page_size("EPUB/b.xhtml")->width, 600);
  EXPECT_EQ(book.page_size("EPUB/a.xhtml")->width, 1);
}

TEST_F(Building, MakesMediaOverlays) {
  plan_.spine = {
      {.path = "text/a.xhtml", .narration = {{"p1", "a.mp3", 0, 1.5}, {"p2", "a.mp3", 1.5, 4}}}};
  const Publication book =
      built({{"text/a.xhtml", xhtml(R"(<p id="p1">1</p><p id="p2">2</p>)")}, {"a.mp3", "ID3"}});
  EXPECT_EQ(book.metadata().duration, 4);
  EXPECT_EQ(book.overlay("EPUB/text/a.xhtml").at(1).begin, 1.5);
}

TEST_F(Building, DerivesAnIdentifierFromTheContents) {
  const auto identifier_with = [&](std::string_view text) {
    return built({{"a.xhtml", xhtml(text)}}).metadata().identifier;
  };
  EXPECT_EQ(identifier_with("1"), identifier_with("1"));
  EXPECT_NE(identifier_with("1"), identifier_with("2"));
  plan_.metadata.push_back({"identifier", "urn:isbn:9780000000002"});
  EXPECT_EQ(identifier_with("1"), "urn:isbn:9780000000002");
}

TEST_F(Building, HoldsMoreThan65535Files) {
  std::map<std::string, std::string> files{{"a.xhtml", xhtml("")}};
  for (int i = 0; i < 65'536; ++i) files[fmt::format("{}.txt", i)] = "x";
  build(std::move(files), plan_, {file_}, {.check = false});
  EXPECT_EQ(Publication::open(file_).read("EPUB/65535.txt"), "x");
}

TEST_F(Building, MendsOrdinaryHtmlOnTheWayIn) {
  const std::string sound = xhtml("<p>As it is</p>");
  const Publication book =
      built({{"1.html",
              "<!doctype html><meta charset=utf-8><title>One</title><h1>One</h1><p>a&nbsp;b<br>c"},
             {"2.htm",
              "<!DOCTYPE HTML PUBLIC \"-//W3C//DTD HTML 4.01//EN\"><HTML><BODY "
              "BGCOLOR=white><CENTER>caf\xE9</CENTER><P ALIGN=right>d</BODY></HTML>"},
             {"3.xhtml", test::xhtml11("<p><big>e</big></p>")},
             {"4.xhtml", sound}});
  EXPECT_EQ(plain_text(book, "EPUB/1.html"), "One\n\na\u00A0b\nc\n");
  EXPECT_EQ(plain_text(book, "EPUB/2.htm"), "café\n\nd\n");
  EXPECT_EQ(book.read("EPUB/4.xhtml"), sound);
}

TEST_F(Building, NamesWhatIsWrong) {
  using test::fails_with;
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "no XHTML", [&] { built({{"a.css", ""}}); }));
  EXPECT_TRUE(fails_with(ErrorCode::damaged, "a.xhtml is not text",
                         [&] { built({{"a.xhtml", test::png()}}); }));
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "../a.xhtml",
                         [&] { built({{"../a.xhtml", xhtml("")}}); }));
  plan_.cover = "art.png";
  EXPECT_TRUE(
      fails_with(ErrorCode::not_found, "art.png", [&] { built({{"a.xhtml", xhtml("")}}); }));
  plan_.metadata.pop_back();
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "language",
                         [&] { built({{"a.xhtml", xhtml("")}}); }));
}

}  // namespace
}  // namespace octavo
