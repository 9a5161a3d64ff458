#include "check/grammar/grammar.hpp"

#include <stdexcept>
#include <string>
#include <utility>

#include <gmock/gmock.h>

#include "check/catalogue/markup.hpp"
#include "platform/parallel.hpp"
#include "xml/parser.hpp"

namespace octavo::checker::grammar {
namespace {

constexpr Element recipe_elements[] = {
    {"recipe", "%common serves=<even>|many", "title, (time? & source?), step+, extension*"},
    {"title", "%common", "=<nonblank>"},
    {"time", "+unit=s|min", "=<positive>"},
    {"source", "%common -id tags=(<ncname>)+ data-*", ""},
    {"step", "%common", "(#text | note | note.link)*"},
    {"note", "", "#text"},
    {"note.link", "+href=<uri>", ""},
    {"extension", "*", "(#text | extension)*", "*!none"},
};
constexpr Group recipe_groups[] = {{"common", "id=<ncname> xml:lang=<language>|''"}};
constexpr Datatype recipe_datatypes[] = {{"even", "an even number", [](std::string_view value) {
                                            return value == "2" || value == "4";
                                          }}};

const Grammar& recipes() {
  static const Grammar grammar("recipe",
                               {{xml::Ns::none, recipe_elements, recipe_groups, recipe_datatypes}});
  return grammar;
}

std::string recipe_faults(std::string_view text, const RuleWith<key::cause>* as = nullptr) {
  FaultLog log({.usage = true});
  const auto validator = recipes().validator(Findings(log), as);
  EXPECT_FALSE(xml::parse(text, *validator, {}));
  std::string faults;
  for (const Fault& fault : log.take_sorted()) faults += message_of(fault) + "\n";
  return faults;
}

std::string recipe(const std::string& content) {
  return "<recipe><title>t</title>" + content + "</recipe>";
}

TEST(GrammarEngine, AcceptsWhatTheTablesAllow) {
  recipes().verify();
  for (const char* content : {
           "<step/>",
           "<source tags='a b' data-x='1'/> <time unit=' s '>1&#48;</time> <step xml:lang=''/>",
           "<step>a<note>b</note><note href='c'/></step><step/><x:y xmlns:x='u' z=''>t<x:z/></x:y>",
       }) {
    EXPECT_EQ(recipe_faults(recipe(content)), "") << content;
  }
}

TEST(GrammarEngine, NamesEachFaultOnce) {
  const std::pair<const char*, const char*> cases[] = {
      {"", "<recipe> ends too soon: it still needs <step>"},
      {"<step/><stepp/>",
       "<stepp> is not an element of this kind of document; did you mean <step>?"},
      {"<step><step/></step>", "<step> is not allowed here in <step>; expected text or <note>"},
      {"<x:y xmlns:x='u'/>", "<x:y> comes too early: <step> has to come before it"},
      {"<source>a\n&amp;b</source><step/>",
       "the text \"a\" is not allowed here in <source>; expected the end tag"},
      {"<time unit='s'>0</time><step/>",
       "<time> cannot hold \"0\"; expected a whole number, 1 or more"},
      {"<time>1</time><step/>", "<time> needs the attribute unit"},
      {"<time unit='h'>1</time><step/>",
       R"(unit="h" is not valid on <time>; expected "s" or "min")"},
      {"<source id='a'/><step/>", "the attribute id is not allowed on this <source>"},
      {"<step lang='en'/>",
       "the attribute lang is not allowed on this <step>; did you mean xml:lang?"},
      {"<step><note href='%'/></step>", R"(href="%" is not valid on <note>; expected a URL)"},
  };
  for (const auto& [content, message] : cases) {
    EXPECT_EQ(recipe_faults(recipe(content)), std::string(message) + "\n");
  }
}

TEST(GrammarEngine, HoldsAMisplacedElementToItsOwnDefinition) {
  EXPECT_THAT(recipe_faults(recipe("<step><unknown><time>1</time></unknown></step>")),
              testing::EndsWith("\n<time> needs the attribute unit\n"));
}

TEST(GrammarEngine, UsesTheDatatypesOfAModule) {
  EXPECT_THAT(recipe_faults("<recipe serves='3'><title>t</title><step/></recipe>"),
              testing::HasSubstr("expected an even number or \"many\""));
}

TEST(GrammarEngine, ReportsUnderAnotherRule) {
  EXPECT_THAT(
      recipe_faults("<step/>", &rule::svg_not_conforming),
      testing::StartsWith("the SVG departs from SVG 1.1: <step> is not allowed as the root"));
}

TEST(GrammarEngine, IsSharedBetweenThreads) {
  platform::parallel_for(64, 4, [](std::size_t) {
    EXPECT_EQ(recipe_faults(recipe("<source/><step>a<note/></step>")), "");
  });
}

TEST(GrammarEngine, LetsAModuleAllowSomethingAnywhere) {
  static constexpr Element rows[] = {{"a", "on=~yes", "b"}, {"b", "", ""}, {"aside", "", "#any"}};
  const Grammar grammar("a", {{.elements = rows, .anywhere = "aside*"}});
  const auto count_faults = [&](std::string_view text) {
    FaultLog log({});
    EXPECT_FALSE(xml::parse(text, *grammar.validator(Findings(log)), {}));
    return log.take_sorted().size();
  };
  EXPECT_EQ(count_faults("<a on='YES'><aside/><b><aside>x<a z=''/></aside></b></a>"), 0U);
  EXPECT_EQ(count_faults("<a><aside/></a>"), 1U);
}

TEST(GrammarEngine, VerifyFindsMistakesInTables) {
  for (const Element& row :
       {Element{"a", "", "b"}, Element{"a", "%b", ""}, Element{"a", "b=<c>", ""},
        Element{"a", "", "(a"}, Element{"a", "b:c", ""}}) {
    EXPECT_THROW(Grammar("a", {{.elements = {&row, 1}}}).verify(), std::logic_error);
  }
}

}  // namespace
}  // namespace octavo::checker::grammar
