#include "octavo/upgrade.hpp"

#include "base/encoding.hpp"
#include "octavo/text.hpp"
#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"

namespace octavo {
namespace {

using test::minimal_epub2;
using test::TestBook;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Upgrading : public testing::Test {
 protected:
  /// Expects a valid book with the same text.
  TestBook upgraded(const TestBook& book) {
    warnings_ = upgrade(book.save_zip(input_), {.output = output_, .force = true}).warnings;
    const CheckResult result = check(output_);
    EXPECT_TRUE(result.valid()) << testing::PrintToString(result);
    EXPECT_EQ(Publication::open(output_).version(), EpubVersion::epub3);
    EXPECT_EQ(text_of(output_), text_of(input_));
    return test::load_book(output_);
  }

  static std::string text_of(const std::filesystem::path& book) {
    std::string all;
    for_each_text(Publication::open(book),
                  [&](const SpineItem& /*item*/, std::string_view text) { all += text; });
    return all;
  }

  test::TempFolder folder_;
  std::filesystem::path input_ = folder_ / "in.epub";
  std::filesystem::path output_ = folder_ / "out.epub";
  std::vector<std::string> warnings_;
};

struct Conversion {
  std::string_view before;
  std::string after;
};

TEST_F(Upgrading, LeavesEpub3Alone) {
  EXPECT_FALSE(upgrade(test::minimal_book().save_zip(input_), {output_}).changed);
  EXPECT_EQ(test::read_file(output_), test::read_file(input_));
}

TEST_F(Upgrading, ChangesOnlyWhatItMust) {
  const test::SourceDate date("86400");
  const TestBook book = upgraded(minimal_epub2());
  EXPECT_EQ(
      book.at("package.opf"),
      minimal_epub2()
          .replace("package.opf", R"(version="2.0")", R"(version="3.0")")
          .metadata("  <meta property=\"dcterms:modified\">1970-01-02T00:00:00Z</meta>\n  ")
          .manifest(
              R"(  <item id="nav.xhtml" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>)"
              "\n  ")
          .at("package.opf"));
  EXPECT_EQ(book.at("toc.ncx"), minimal_epub2().at("toc.ncx"));
  const std::string page = minimal_epub2().at("c1.xhtml");
  EXPECT_EQ(book.at("c1.xhtml"), "<!DOCTYPE html>" + page.substr(page.find('\n')));
}

TEST_F(Upgrading, ConvertsMetadata) {
  const std::vector<Conversion> conversions{
      {R"(<dc:creator opf:role="aut">A</dc:creator>)",
       R"(<meta refines="#creator" property="role" scheme="marc:relators">aut<)"},
      {R"(<dc:creator id="a" opf:file-as="B, A">A B</dc:creator>)",
       R"(<meta refines="#a" property="file-as">B, A<)"},
      {R"(<dc:identifier opf:scheme="ISBN">1</dc:identifier>)",
       R"(property="identifier-type">ISBN<)"},
      {R"(<dc:date opf:event="creation">2001</dc:date><dc:date opf:event="publication">2002</dc:date>)",
       R"(<meta property="dcterms:created">2001</meta><dc:date>2002</dc:date>)"},
      {R"(<dc:date>2001</dc:date><dc:date opf:event="conversion">2002</dc:date>)",
       R"(<meta name="date:conversion" content="2002"/>)"},
      {R"(<dc:type xml:lang="en">Text</dc:type><dc:rights/>)", "<dc:type>Text</dc:type>"},
      {R"(<meta name="a" content="b" scheme="c"/>)", R"(<meta name="a" content="b"/>)"},
      {R"(<x:y xmlns:x="urn:x">z</x:y>)", R"(<meta name="x:y" content="z"/>)"},
      {R"(<t:audience xmlns:t="http://purl.org/dc/terms/">All</t:audience>)",
       R"(<meta property="dcterms:audience">All<)"},
      {R"(<meta name="calibre:series" content="S"/><meta name="calibre:series_index" content="2"/>)",
       R"(property="group-position">2<)"},
  };
  for (const auto& [before, after] : conversions) {
    EXPECT_THAT(upgraded(minimal_epub2().metadata(before)).at("package.opf"), HasSubstr(after));
  }
}

TEST_F(Upgrading, UnwrapsOldMetadata) {
  const auto book =
      minimal_epub2()
          .replace("package.opf", "<dc:identifier", "<dc-metadata><dc:identifier")
          .metadata(R"(</dc-metadata><x-metadata><meta name="a" content="b"/></x-metadata>)");
  EXPECT_THAT(upgraded(book).at("package.opf"),
              AllOf(Not(HasSubstr("-metadata")), HasSubstr(R"(name="a")")));
}

TEST_F(Upgrading, DeclaresProperties) {
  const auto book =
      minimal_epub2()
          .item("art", "a.png", "image/png", test::png())
          .metadata(R"(<meta name="cover" content="art"/>)")
          .body(
              R"(<div><svg xmlns="http://www.w3.org/2000/svg"/><script type="text/javascript"/></div>)");
  EXPECT_THAT(upgraded(book).at("package.opf"), AllOf(HasSubstr(R"(properties="cover-image")"),
                                                      HasSubstr(R"(properties="scripted svg")")));
}

TEST_F(Upgrading, MakesNavigationOfTheNcxAndTheGuide) {
  upgraded(
      minimal_epub2()
          .replace(
              "toc.ncx", "</navPoint>",
              R"(<navPoint id="n2" playOrder="2"><navLabel><text>A &amp; B</text></navLabel><content src="c1.xhtml#top"/></navPoint></navPoint>)")
          .replace(
              "toc.ncx", "</navMap>",
              R"(</navMap><pageList><pageTarget id="p" type="normal" value="7" playOrder="2"><navLabel><text>7</text></navLabel><content src="c1.xhtml#top"/></pageTarget></pageList>)")
          .replace(
              "package.opf", "</package>",
              R"(<tours><tour title="Tour"><site title="Stop" href="c1.xhtml"/></tour></tours><guide><reference type="text" title="Start" href="c1.xhtml"/></guide></package>)"));
  const Publication book = Publication::open(output_);
  const Navigation& navigation = book.navigation();
  EXPECT_THAT(book.recoveries(), testing::IsEmpty());
  EXPECT_EQ(navigation.toc.at(0).children.at(0).label, "A & B");
  EXPECT_EQ(navigation.toc.at(0).children.at(0).target, (Target{"EPUB/c1.xhtml", "top"}));
  EXPECT_EQ(navigation.page_list.at(0).label, "7");
  EXPECT_EQ(navigation.landmarks.at(0).type, "bodymatter");
  EXPECT_EQ(navigation.other_lists.at(0).entries.at(0).label, "Stop");
}

TEST_F(Upgrading, MakesAPageListOfAPageMap) {
  upgraded(minimal_epub2()
               .replace("package.opf", R"(toc="ncx")", R"(toc="ncx" page-map="map")")
               .item("map", "map.xml", "application/oebps-page-map+xml",
                     R"(<page-map><page name="iv" href="c1.xhtml#top"/></page-map>)"));
  EXPECT_EQ(Publication::open(output_).navigation().page_list.at(0).label, "iv");
}

TEST_F(Upgrading, LinksToWhatIsNotLinear) {
  const auto book =
      minimal_epub2()
          .item("nav", "nav.xhtml", "application/xhtml+xml", test::xhtml11("<p>Notes</p>"))
          .spine(R"(<itemref idref="nav" linear="no"/>)");
  EXPECT_THAT(upgraded(book).at("nav-2.xhtml"), HasSubstr(R"(href="nav.xhtml")"));
}

TEST_F(Upgrading, ConvertsMarkup) {
  const std::vector<Conversion> conversions{
      {R"(<p title="&eacute;">&nbsp;&amp;<![CDATA[&nbsp;]]></p>)",
       R"(<p title="&#233;">&#160;&amp;<![CDATA[&nbsp;]]></p>)"},
      {R"(<p><tt class="a">x</tt></p>)", R"(<span class="a was-tt">x</span>)"},
      {"<p><big>x</big></p>", ".was-big { font-size: larger }"},
      {"<p><acronym>x</acronym></p>", "</abbr>"},
      {"<center><p>x</p></center>", ".was-center { text-align: center }"},
      {R"(<p><font face="Old Style, serif">x</font></p>)", R"(font-family: "Old Style", serif)"},
      {R"(<p><font size="+1" color="f00">x</font></p>)", "color: #f00"},
      {R"(<p align="RIGHT">x</p>)", "text-align: right"},
      {R"(<p align="}">x</p>)", R"(<p data-align="}">)"},
      {R"(<p><img src="a.png" alt="" width="50%" height="10"/></p>)",
       R"(alt="" height="10" class="look-1"/>)"},
      {R"(<table cellpadding="4"><tr><td>x</td></tr></table>)",
       ".look-2 &gt; tr &gt; * { padding: 4px }"},
      {R"(<table summary="s" border="0" rules="all" frame="box"><tr><td valign="top" abbr="a">x</td></tr></table>)",
       R"(data-summary="s")"},
      {"<table><col/><col/><tr><td>x</td><td/></tr></table>", "<colgroup><col/><col/></colgroup>"},
      {"<table><tfoot><tr><td>sum</td></tr></tfoot><tbody><tr><td>x</td></tr></tbody></table>",
       "display: table-footer-group"},
      {R"(<table><tr><td id="h">x</td><td headers="h">y</td></tr></table>)", "data-headers"},
      {"<dl><dd>x</dd><dt>y</dt></dl>", "<dl><dt/><dd>x</dd><dt>y</dt><dd/></dl>"},
      {R"(<p xml:lang="fr" lang="de">x</p>)", R"( lang="fr")"},
      {R"(<p><a type="text/html" rev="made">x</a></p>)",
       R"(<a data-type="text/html" data-rev="made">)"},
      {R"(<p><object data="a.png"><p>x</p></object></p>)", R"(<div class="was-p"><object)"},
      {R"(<p><iframe src="c1.xhtml">x</iframe></p>)", R"(</iframe><span hidden="hidden">x</span>)"},
      {"<p><dfn>a<b><dfn>b</dfn></b></dfn></p>", R"(<i class="was-dfn">)"},
      {R"(<p><a href="c1.xhtml" target="_new">x</a></p>)", "_blank"},
      {R"(<p style="direction: ltr !important ; top: 0">x</p>)", R"(<p style="top: 0" dir="ltr">)"},
      {"<noscript><p>x</p></noscript>", R"(<div class="was-noscript">)"},
      {R"(<div><map id="m"><area href="c1.xhtml" alt="x" shape="rect" coords="1, 2, 3, 4"/></map></div>)",
       R"(<map id="m" name="m">)"},
      {R"(<p style="direction: rtl; color: red">x</p>)", R"(<p style="color: red" dir="rtl">)"},
  };
  for (const auto& [before, after] : conversions) {
    SCOPED_TRACE(before);
    EXPECT_THAT(upgraded(minimal_epub2().item("a", "a.png", "image/png", test::png()).body(before))
                    .at("c1.xhtml"),
                HasSubstr(after));
  }
}

TEST_F(Upgrading, MendsTheHead) {
  const auto book =
      minimal_epub2()
          .replace("c1.xhtml", "<title>Title</title>", "<title/>")
          .head(
              R"(<meta http-equiv="Content-Type" content="application/xhtml+xml"/><meta http-equiv="Content-Style-Type" content="text/css"/>)");
  EXPECT_THAT(upgraded(book).at("c1.xhtml"),
              AllOf(HasSubstr("<title>Minimal</title>"), HasSubstr("text/html; charset=utf-8"),
                    HasSubstr(R"(name="Content-Style-Type")")));
}

TEST_F(Upgrading, KeepsEntitiesThatAPageDeclares) {
  const auto book = minimal_epub2()
                        .replace("c1.xhtml", ".dtd\">", ".dtd\" [<!ENTITY copy \"(c)&nbsp;\">]>")
                        .body("<p>&copy;</p>");
  EXPECT_THAT(upgraded(book).at("c1.xhtml"),
              AllOf(HasSubstr("<!DOCTYPE html [<!ENTITY"), HasSubstr("&copy;")));
}

TEST_F(Upgrading, ConvertsToUtf8) {
  const std::string page = test::xhtml11("<p>é</p>");
  const std::string declared = R"(<?xml version="1.0" encoding="UTF-16"?>)" + page;
  const auto book =
      minimal_epub2().put("EPUB/c1.xhtml", *convert_encoding(declared, "UTF-8", "UTF-16"));
  EXPECT_THAT(upgraded(book).at("c1.xhtml"),
              AllOf(HasSubstr(R"(encoding="UTF-8")"), HasSubstr("<p>é</p>")));
}

TEST_F(Upgrading, KeepsStyleSheetsWorking) {
  const TestBook book = upgraded(
      minimal_epub2()
          .item("css", "s.css", "text/css",
                "p > tt, .tt, [tt] { color: red } .he { direction: rtl; } div p { direction: rtl }")
          .head(R"(<link rel="stylesheet" type="text/css" href="s.css"/>)")
          .body(R"(<p class="he"><tt>x</tt></p>)"));
  EXPECT_EQ(book.at("s.css"), "p > tt, p > .was-tt, .tt, [tt] { color: red } .he {  } div p {  }");
  EXPECT_THAT(book.at("c1.xhtml"), HasSubstr(R"(<p class="he" dir="rtl">)"));
  EXPECT_THAT(warnings_, testing::ElementsAre(HasSubstr("div p")));
}

TEST_F(Upgrading, TurnsDtbookIntoXhtml) {
  const auto book =
      minimal_epub2()
          .replace("package.opf", "application/xhtml+xml", "application/x-dtbook+xml")
          .put(
              "EPUB/c1.xhtml",
              R"(<dtbook xmlns="http://www.daisy.org/z3986/2005/dtbook/" version="2005-2" xml:lang="en">
<head><meta name="dtb:uid" content="1"/></head>
<book><frontmatter><doctitle>T</doctitle></frontmatter><bodymatter><level1><h1>One</h1>
<p>A<noteref idref="n">1</noteref><list type="ol" enum="a"><li>x</li><pagenum page="normal" id="p2">2</pagenum></list></p>
<poem><linegroup><line>a</line><line>b</line></linegroup></poem>
<table><tr><td>c</td></tr><pagenum id="p3">3</pagenum></table>
<note id="n"><p>Note</p></note></level1></bodymatter></book></dtbook>)");
  EXPECT_THAT(upgraded(book).at("c1.xhtml"), AllOf(HasSubstr(R"(<a href="#n" epub:type="noteref")"),
                                                   HasSubstr(R"(<ol data-type="ol" type="a")")));
}

TEST_F(Upgrading, LinksToOtherFormats) {
  const auto book =
      minimal_epub2()
          .put("book.txt", "Text")
          .replace("container.xml", "</rootfiles>",
                   R"(<rootfile full-path="book.txt" media-type="text/plain"/></rootfiles>)");
  EXPECT_THAT(upgraded(book).at("container.xml"),
              HasSubstr(R"(<link href="book.txt" rel="alternate")"));
}

TEST_F(Upgrading, KeepsFontsObfuscated) {
  const TestBook book = test::with_obfuscated_font(minimal_epub2(), container::Obfuscation::idpf);
  EXPECT_EQ(upgraded(book).at("font.otf"), book.at("font.otf"));
}

TEST_F(Upgrading, RefusesAnEncryptedBook) {
  const auto book = test::with_obfuscated_font(minimal_epub2(), container::Obfuscation::idpf)
                        .replace("encryption.xml", "2008/embedding", "secret");
  EXPECT_TRUE(test::fails_with(ErrorCode::protected_book, "font.otf", [&] { upgraded(book); }));
}

TEST_F(Upgrading, WarnsOfAPageThatItCannotRead) {
  const TestBook book = minimal_epub2().body("<p>");
  EXPECT_THAT(
      upgrade(book.save_zip(input_), {output_}).warnings,
      testing::ElementsAre(HasSubstr("c1.xhtml is not well-formed"), HasSubstr("not valid yet")));
  EXPECT_EQ(test::load_book(output_).at("c1.xhtml"), book.at("c1.xhtml"));
}

TEST_F(Upgrading, MendsWhatOnlyEpub3Refuses) {
  EXPECT_THAT(upgraded(minimal_epub2().replace("package.opf", ">en<", ">en_US<")).at("package.opf"),
              HasSubstr(">en-US<"));
  EXPECT_THAT(warnings_, testing::Contains(HasSubstr("en-US")));
  EXPECT_THAT(upgraded(minimal_epub2().metadata("<dc:type>index</dc:type>")).at("package.opf"),
              HasSubstr("index"));
}

TEST_F(Upgrading, WritesOutWhatTheDtdOfTheNcxSupplied) {
  const TestBook book =
      minimal_epub2()
          .replace("toc.ncx", R"( version="2005-1")", "")
          .replace(
              "toc.ncx", "<ncx",
              R"(<!DOCTYPE ncx PUBLIC "-//NISO//DTD ncx 2005-1//EN" "http://www.daisy.org/z3986/2005/ncx-2005-1.dtd"><ncx)");
  EXPECT_THAT(upgraded(book).at("toc.ncx"), HasSubstr(R"(version="2005-1")"));
}

TEST_F(Upgrading, DeclaresApplesFixedLayout) {
  TestBook book = minimal_epub2().put("META-INF/com.apple.ibooks.display-options.xml",
                                      R"(<display_options><platform name="*">
      <option name="fixed-layout">true</option><option name="orientation-lock">landscape-only</option></platform></display_options>)");
  EXPECT_THAT(upgraded(book).at("package.opf"), Not(HasSubstr("pre-paginated")));
  EXPECT_THAT(warnings_, testing::Contains(HasSubstr("viewport")));

  book.item("c2", "c2.xhtml", "application/xhtml+xml",
            test::xhtml11("<p>2</p>", R"(<meta name="viewport" content="width=600, height=400"/>)"))
      .spine(R"(<itemref idref="c2"/>)");
  const TestBook after = upgraded(book);
  EXPECT_THAT(after.at("package.opf"),
              AllOf(HasSubstr(">pre-paginated<"), HasSubstr(">landscape<")));
  EXPECT_THAT(after.at("c1.xhtml"), HasSubstr("width=600, height=400"));
}

}  // namespace
}  // namespace octavo
