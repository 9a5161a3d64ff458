#include "check/markup/markup_cases.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

TEST(HtmlGrammar, ReportsTheLineOfAFaultInABook) {
  EXPECT_THAT(check(minimal_book().put("EPUB/c1.xhtml", xhtml("<blokquote/>"))),
              Reports("RSC-005").at("c1.xhtml", 5).naming("did you mean <blockquote>?").alone());
}

TEST(HtmlGrammar, KnowsWhatEachElementHolds) {
  html_body.expect({
      {"text<p>a<em>b</em><br/></p><ul><script/><li><p/></li></ul>", ""},
      {"<p><div/></p>", "element-misplaced"},
      {"<ul>text</ul>", "text-misplaced"},
      {"<style/>", "element-misplaced"},
      {"<center><li zz=''/></center>", "element-unknown"},
      {"<dl><div><dt/><dt/><dd/></div></dl>", ""},
      {"<dl><dt/></dl>", "element-incomplete"},
      {"<details><p/></details>", "element-too-early"},
      {"<figure><p/><figcaption/></figure>", ""},
      {"<figure><p/><figcaption/><p/></figure>", "element-misplaced"},
      {"<hgroup><h1/><h2/></hgroup>", "element-misplaced"},
      {"<ruby>a<rp/><rt/><rp/>b<rt/></ruby>", ""},
      {"<ruby>a<rt/>b</ruby>", "element-incomplete"},
      {"<table><caption/><colgroup><col/></colgroup><thead/><tr><td/></tr><tfoot/></table>", ""},
      {"<table><tfoot/><tbody/></table>", "element-misplaced"},
      {"<picture><source srcset='a'/><img src='a'/></picture>", ""},
      {"<template><td/></template>", ""},
  });
}

TEST(HtmlGrammar, LetsTransparentElementsHoldWhatTheirParentCould) {
  html_body.expect({
      {"<a href='a'><ins><my-card><p/></my-card></ins></a>", ""},
      {"<p><a href='a'><p/></a></p>", "element-misplaced"},
      {"<p><my-card><p/></my-card></p>", "element-misplaced"},
      {"<p><object data='a'><param name='a' value=''/><b/></object></p>", ""},
  });
}

TEST(HtmlGrammar, LetsAttributesChooseTheDefinition) {
  html_body.expect({
      {"<video><source src='a'/></video>", ""},
      {"<video src='a'><source src='a'/></video>", "element-misplaced"},
      {"<time>x</time><time datetime='2020'><b/></time>", ""},
      {"<time><b/></time>", "element-misplaced"},
      {"<input type='number' min='1.5'/><input type='DATE' min='2020-01-02'/>", ""},
      {"<input type='number' size='1'/>", "attribute-not-allowed"},
      {"<input type='image'/>", "attribute-missing"},
      {"<ol><li value='1'/></ol>", ""},
      {"<ul><li value='1'/></ul>", "attribute-not-allowed"},
      {"<a target='_top'/>", "attribute-not-allowed"},
      {"<a itemscope=''/>", "attribute-not-allowed"},
      {"<a about='a'/>", "attribute-not-allowed"},
      {"<link rel='a' href='a' about='a'/>", "attribute-not-allowed"},
      {"<meta itemprop='a' content='b'/><meta property='a:b' content=''/>", ""},
  });
  html_head.expect({
      {"<meta charset='UTF-8'/><meta name='a' content=''/><link rel='a' href='a' about='a'/>", ""},
      {"<meta charset='latin1'/>", "attribute-value-invalid"},
      {"<meta http-equiv='Content-Style-Type' content='text/css'/>", "attribute-value-invalid"},
      {"<meta name='a'/>", "attribute-missing"},
      {"<title>b</title>", "element-misplaced"},
  });
}

TEST(HtmlGrammar, AllowsExtensions) {
  html_body.expect({
      {"<p data-a='' its-term='yes' x:a='' epub:type='a b:c' ssml:alphabet='x-a'/><my-card a=''/>",
       ""},
      {"<p epub:foo=''/>", "attribute-not-allowed"},
      {"<p align='left'/>", "attribute-not-allowed"},
      {"<p epub:type=''/>", "attribute-value-invalid"},
      {"<x:y/>", "element-unknown"},
      {"<epub:switch><epub:case "
       "required-namespace='a'><x:y/></epub:case><epub:default/></epub:switch>",
       "epub-element-deprecated"},
      {"<epub:switch><epub:default/></epub:switch>", "element-too-early epub-element-deprecated"},
  });
}

TEST(HtmlGrammar, ListsTheKeywordsOfEveryDefinition) {
  EXPECT_THAT(check(minimal_book().body("<input type='tick'/>")),
              Reports("attribute-value-invalid").naming("\"checkbox\""));
}

TEST(HtmlGrammar, IsNewerInEpub34) {
  MarkupSetting newer = html_body;
  newer.spec = Spec::epub34;
  struct Change {
    std::string_view markup;
    std::string_view before;
    std::string_view after;
  };
  constexpr Change changes[] = {
      {"<nav aria-label='a'/>", "", ""},
      {"<p writingsuggestions='false'/>", "attribute-not-allowed", ""},
      {"<select><hr/></select>", "element-misplaced", ""},
      {"<p role='doc-pagefooter'/>", "aria-role-unknown", ""},
      {"<p role='directory'/>", "", "aria-role-unknown"},
      {"<p role='heading'/>", "", "aria-state-missing"},
      {"<p its-foo=''/>", "", "attribute-not-allowed"},
      {"<object data='a'><param name='a' value=''/></object>", "", "element-misplaced"},
      {"<a name='a'/>", "", "html-attribute-obsolete"},
      {"<script type='text/plain' src='a'/>", "", "script-data-block-with-source"},
  };
  for (const auto& [markup, before, after] : changes) {
    EXPECT_EQ(html_body.rules_broken_by(markup), before) << markup;
    EXPECT_EQ(newer.rules_broken_by(markup), after) << markup;
  }
}

TEST(HtmlGrammar, JudgesValues) {
  html_body.expect({
      {"<p id='1:a' lang='' dir='RTL' hidden='' tabindex='-1' about='[a:b]' prefix='a: b'/>", ""},
      {"<a href='a b?c[1]' target='_Blank' type='text/css; a'/><a href='http://[::1]/'/>", ""},
      {"<iframe sandbox='allow-forms allow-scripts'/><input type='email' value='a@b'/>", ""},
  });
  for (const char* markup : {"<p id='a b'/>",
                             "<p lang='en_US'/>",
                             "<p prefix='a:b'/>",
                             "<p about='[a'/>",
                             "<img src='a' width='50%'/>",
                             "<img src=' '/>",
                             "<img src='a' usemap='a'/>",
                             "<table border='0'/>",
                             "<a href='a#b#c'/>",
                             "<a href='50%'/>",
                             "<a href='http://'/>",
                             "<a href='mailto:'/>",
                             "<a href='a[1]'/>",
                             "<a href='1a:b'/>",
                             "<a href='a' target='_new'/>",
                             "<a href='a' type='css'/>",
                             "<progress max='0'/>",
                             "<progress value='-1'/>",
                             "<input type='color' value='red'/>",
                             "<iframe sandbox='allow-forms allow-forms'/>",
                             "<p aria-relevant='all text'/>"}) {
    EXPECT_EQ(html_body.rules_broken_by(markup), "attribute-value-invalid") << markup;
  }
}

TEST(HtmlGrammar, JudgesTimes) {
  const auto rules_of = [](const std::string& time) {
    return html_body.rules_broken_by("<time datetime='" + time + "'/>");
  };
  for (const char* time :
       {"2020", "2020-01", "2020-W01", "--01-02", "10:00:00.123", "2020-01-02 10:00",
        "2020-01-02T10:00:00+01:00", "P1DT2H3.5S", "4H 18M"}) {
    EXPECT_EQ(rules_of(time), "") << time;
  }
  for (const char* time :
       {"", "201", "10:00Z", "10:00:00.1234", "2020-01-02T10", "P1DT", "PT1M1H", "P1Y"}) {
    EXPECT_EQ(rules_of(time), "attribute-value-invalid") << time;
  }
}

}  // namespace
}  // namespace octavo::test
