#include "publication/recovery/mend_xml.hpp"

#include <rapidcheck.h>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "support/matchers.hpp"
#include "support/opened.hpp"

namespace octavo::test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

struct Mending {
  std::string broken;
  std::string mended;
};

std::string in_body(const std::string& markup) {
  return R"(<html xmlns="http://www.w3.org/1999/xhtml"><head></head><body>)" + markup +
         "</body></html>\n";
}

std::string as_is(const std::string& markup) { return markup; }

void expect_mendings(const char* path, std::string (*frame)(const std::string&),
                     const std::vector<Mending>& cases) {
  for (const auto& [broken, mended] : cases) {
    recovery::Log log;
    EXPECT_EQ(recovery::mend_xml(frame(broken), path, {}, log).text(), frame(mended)) << broken;
    EXPECT_EQ(log.list().empty(), broken == mended) << broken << '\n' << described(log.list());
  }
}

std::string encoded_as(std::string_view text, const std::string& encoding) {
  return convert_encoding(text, "UTF-8", encoding).value();
}

std::string declaring(const std::string& encoding, const std::string& text) {
  return R"(<?xml version="1.0" encoding=")" + encoding + R"("?><a>)" + text + "</a>";
}

TEST(MendXml, LeavesASoundDocumentAlone) {
  for (
      const std::string& sound :
      {"\xEF\xBB\xBF" + xhtml("a\r\nb"), xhtml11("&nbsp;<br></br>"),
       R"(<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "]>">]><a b = 'c"' >&e;&amp;<?p > ?><![CDATA[&]]></a >)"s}) {
    expect_mendings("a.xml", as_is, {{sound, sound}});
  }
}

TEST(MendXml, ReadsLegacyAndMislabelledEncodings) {
  expect_mendings(
      "a.xml", as_is,
      {{declaring("ISO-8859-1", "caf\xE9 \x93x\x94"), declaring("UTF-8", "café “x”")},
       {declaring("ISO-8859-1", "café"), declaring("UTF-8", "café")},
       {declaring("UTF-16", "café"), declaring("UTF-8", "café")},
       {declaring("no-such", "caf\xE9"), declaring("UTF-8", "café")},
       {declaring("UTF-8", "naïve caf\xE9"), declaring("UTF-8", "naïve café")},
       {"\n" + encoded_as(declaring("KOI8-R", "Война"), "KOI8-R"), declaring("UTF-8", "Война")},
       {encoded_as(declaring("Shift_JIS", "①草枕"), "CP932"), declaring("UTF-8", "①草枕")},
       {encoded_as(declaring("ISO-2022-JP", "草枕"), "ISO-2022-JP"), declaring("UTF-8", "草枕")},
       {encoded_as(R"(<a xml:lang="ru">Война</a>)", "CP1251"), R"(<a xml:lang="ru">Война</a>)"},
       {encoded_as(R"(<a><meta charset="gb2312"/>红楼梦</a>)", "GBK"),
        R"(<a><meta charset="UTF-8"/>红楼梦</a>)"},
       {encoded_as("\uFEFF<a>é😀</a>", "UTF-16BE") + 'x', "<a>é😀</a>"}});
}

TEST(MendXml, KeepsALegacyEncodingDespiteABadByte) {
  const std::string runs = "<b>草</b><b>枕</b><b>一</b>";
  expect_mendings("a.xml", as_is,
                  {{declaring("Shift_JIS", encoded_as(runs, "CP932") + "\x81"),
                    declaring("UTF-8", runs + "\uFFFD")}});
}

TEST(MendXml, TakesUtf16ForNoFault) {
  recovery::Log log;
  const std::string bytes = encoded_as("\uFEFF" + declaring("UTF-16", "é"), "UTF-16LE");
  EXPECT_EQ(recovery::mend_xml(bytes, "a.xml", {}, log).text(), declaring("UTF-8", "é"));
  EXPECT_EQ(described(log.list()), "");
}

TEST(MendXml, MendsWhatSurroundsTheRoot) {
  expect_mendings("a.xml", as_is,
                  {{"junk\n<?xml version='1.0'?><a/>", "<?xml version='1.0'?><a/>"},
                   {"\xEF\xBB\xBF\xEF\xBB\xBF<?xml version='1.0'?><a/>",
                    "\xEF\xBB\xBF<?xml version='1.0'?><a/>"},
                   {"<!-- c --><?xml version='1.0'?><a/>", "<!-- c --><a/>"},
                   {"<?xml encoding='UTF-8'?><a></a>", declaring("UTF-8", "")},
                   {"<!doctype a><a/>", "<a/>"},
                   {"<a/>\n\0\0\x1A"s, "<a/>\n"},
                   {"<a>x</a>rest</a>", "<a>x</a>"},
                   {R"(<!DOCTYPE a SYSTEM "a.dtd"><a b="&eacute;"/>)",
                    R"(<!DOCTYPE a SYSTEM "a.dtd"><a b="&#233;"/>)"}});
}

TEST(MendXml, MendsCharactersAndReferences) {
  expect_mendings("a.xhtml", in_body,
                  {{"AT&T & co &amp; &;", "AT&amp;T &amp; co &amp; &amp;;"},
                   {R"(<a href="?a=1&copy=2">x</a>)", R"(<a href="?a=1&amp;copy=2">x</a>)"},
                   {"&nbsp;&nbsp &checkmark;&nvlt;&semi;&notation;",
                    "&#160;&#160; &#10003;&#60;&#8402;&#59;&amp;notation;"},
                   {"a\x01z\fy&#2;&#11;\xEF\xBF\xBF", "az y "},
                   {"&#55357;&#56832;&#X41;&#233 &#x110000;", "&#128512;&#65;&#233; &#65533;"},
                   {"<p>1 < 2 <3 a <b c</p>", "<p>1 &lt; 2 &lt;3 a &lt;b c</p>"},
                   {"<a@example.org> ]]>", "&lt;a@example.org> ]]&gt;"},
                   {"<!-- a -- b ---><![endif]>", "<!-- a - - b - -->"},
                   {"<\uFEFFb>", "&lt;\uFEFFb>"},
                   {"<!-- never closed", "&lt;!-- never closed"},
                   {"<script>a<b && c>d</script>", "<script>a&lt;b &amp;&amp; c>d</script>"}});
}

TEST(MendXml, MendsAttributes) {
  expect_mendings(
      "a.xhtml", in_body,
      {{"<p class=a hidden>x</p>", R"(<p class="a" hidden="hidden">x</p>)"},
       {"<img src=a/b.png/>", R"(<img src="a/b.png"/>)"},
       {R"(<p id="a"class="b" id="c" 1="d">x</p>)", R"(<p id="a" class="b">x</p>)"},
       {R"(<img alt="the "Moby Dick" map" title="<b>"/>)",
        R"(<img alt="the &quot;Moby Dick&quot; map" title="&lt;b>"/>)"},
       {R"(<p id="a>text</p><p id="b">more</p>)", R"(<p id="a">text</p><p id="b">more</p>)"},
       {R"(<p id="a"<b>x</b></p>)", R"(<p id="a"><b>x</b></p>)"}});
}

TEST(MendXml, ClosesElementsWhereTheyWereMeantToEnd) {
  expect_mendings(
      "a.xhtml", in_body,
      {{"a<br>b<hr ></br><br></br>", "a<br/>b<hr /><br/><br></br>"},
       {"<p>a\n<p><i>b\n<div>c</div>", "<p>a</p>\n<p><i>b</i></p>\n<div>c</div>"},
       {"<ul><li>a<ul><li>b</ul><li>c</ul>", "<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>"},
       {"<table><tr><td>a<td>b<tr><td>c</table>",
        "<table><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></table>"},
       {"<P CLASS='a'>x</p>", "<p class='a'>x</p>"},
       {"a</div>b</span>c", "a bc"}});
  expect_mendings(
      "a.xml", as_is,
      {{"<a><item id='1'><item id='2'></a>", "<a><item id='1'></item><item id='2'></item></a>"},
       {"<a><metadata><manifest/></a>", "<a><metadata></metadata><manifest/></a>"},
       {"<a><text>x <y> z</text></A>", "<a><text>x &lt;y&gt; z</text></a>"},
       {"<a><b>cut off", "<a><b>cut off</b></a>"}});
}

TEST(MendXml, ReadsSoupAsABrowserDoes) {
  expect_mendings(
      "a.xhtml", in_body,
      {{"<p><i id='x'>a</p><p><br>b</i></p>", R"(<p><i id='x'>a</i></p><p><br/><i>b</i></p>)"},
       {"<b><i>a</b>b</i>c", "<i><b>a</b>b</i>c"},
       {"<b>a<p>b</b>c</p>", "<b>a</b><p><b>b</b>c</p>"},
       {"<p><b><i>a</p> <style>x</style><p>b</b>c</i></p>",
        "<p><b><i>a</i></b></p> <style>x</style><p><b><i>b</i></b><i>c</i></p>"},
       {"<p><a id='x'></p><p></a>b</p>", "<p></p><p><a id='x'></a>b</p>"},
       {"<p><a href='x'><img></p><a href='y'>b</a>c</a>",
        "<p><a href='x'><img/></a></p><a href='y'>b</a>c"}});
  expect_mendings(
      "a.html", as_is,
      {{"Just <b>text</b>", in_body("Just <b>text</b>")},
       {"", in_body("")},
       {"<title>T</title><meta><p>a",
        R"(<html xmlns="http://www.w3.org/1999/xhtml"><head><title>T</title><meta/></head><body><p>a</p></body></html>)"
        "\n"},
       {"<head></head><body>a</body>", in_body("a")},
       {in_body("a") + "<html><body>b</body></html>", in_body("a\nb")}});
  recovery::Log log;
  EXPECT_THAT(
      recovery::mend_xml(in_body("a") + "<p>after<svg/></p>", "a.html", {}, log).root().all_text(),
      HasSubstr("after"));
}

TEST(MendXml, RefusesWhatGrowsPastTheLimitAsItIsMended) {
  recovery::Log log;
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "document-size=1000", [&] {
    recovery::mend_xml(in_body(std::string(500, '&')), "a.xhtml", {.document_size = 1000}, log);
  }));
}

TEST(MendXml, DoesNotMultiplyAHugeTag) {
  std::string soup = "<p><b title='" + std::string(1'000'000, 'x') + "'>";
  for (int i = 0; i < 3000; ++i) soup += "word </p><p>";
  recovery::Log log;
  const auto mended = recovery::mend_xml(in_body(soup + "</b></p>"), "a.xhtml", {}, log);
  EXPECT_LT(mended.text().size(), 2 * soup.size());
  EXPECT_EQ(words(mended.root().all_text()).size(), 3000U);
}

TEST(MendXml, KeepsAHostOfAttributesInSoup) {
  std::string soup = "<p><b";
  for (int i = 0; i < 200'000; ++i) soup += " a" + std::to_string(i) + "=''";
  recovery::Log log;
  const auto mended = recovery::mend_xml(in_body(soup + ">a</p>b</b>"), "a.xhtml", {}, log);
  EXPECT_EQ(mended.root().descendants_named(xml::Ns::xhtml, "b").at(0)->attributes.size(),
            200'000U);
}

TEST(MendXml, ReadsNamesInCapitalsInLowerCase) {
  expect_mendings("a.xhtml", in_body, {{"<H1>a</H1><P>b</P>", "<h1>a</h1><p>b</p>"}});
  const auto in_package = [](const std::string& markup) {
    return R"(<package xmlns="http://www.idpf.org/2007/opf"><metadata )"
           R"(xmlns:dc="http://purl.org/dc/elements/1.1/">)" +
           markup + "</metadata></package>";
  };
  expect_mendings("a.opf", in_package, {{"<dc:Title>a</dc:Title>", "<dc:title>a</dc:title>"}});
}

TEST(MendXml, MendsNamespaces) {
  const std::string opf = R"("http://www.idpf.org/2007/opf")";
  const std::string dc = R"("http://purl.org/dc/elements/1.1/")";
  expect_mendings("a.opf", as_is,
                  {{"<package><a xmlns=\"\"/></package>",
                    "<package xmlns=" + opf + "><a xmlns=" + opf + "/></package>"},
                   {"<opf:package><dc:x/><a/></opf:package>",
                    "<opf:package xmlns:dc=" + dc + " xmlns:opf=" + opf +
                        "><dc:x/><a xmlns=" + opf + "/></opf:package>"},
                   {"<package xmlns=" + opf + R"( xmlns:dc="http://purl.org/dc/elements/1.0/"/>)",
                    "<package xmlns=" + opf + " xmlns:dc=" + dc + "/>"},
                   {"<a><b xmlns:p='u'/><p:c/></a>",
                    R"(<a xmlns:p="urn:x-prefix:p"><b xmlns:p='u'/><p:c/></a>)"}});
  expect_mendings("a.xhtml", in_body,
                  {{"<svg><g/></svg>", R"(<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>)"}});
}

TEST(MendXml, RefusesWhatIsNoDocumentOrTooDeep) {
  recovery::Log log;
  std::string noise;
  for (int i = 0; i < 1000; ++i) noise += static_cast<char>(i * 37 + 5);
  EXPECT_TRUE(fails_with(ErrorCode::damaged, "a.xhtml is not text",
                         [&] { recovery::mend_xml(noise, "a.xhtml", {}, log); }));
  EXPECT_TRUE(fails_with(ErrorCode::damaged, "a.ncx",
                         [&] { recovery::mend_xml("words", "a.ncx", {}, log); }));
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "nesting", [&] {
    recovery::mend_xml(in_body("&<div><div><div>"), "a.xhtml", {.nesting = 4}, log);
  }));
}

TEST(MendXml, MakesAnySoupWellFormedAndKeepsItsWords) {
  const std::vector<std::string> pieces{"<p>",
                                        "</p>",
                                        "<b>",
                                        "</b>",
                                        "<i id='i'>",
                                        "</i>",
                                        "<br>",
                                        "</br>",
                                        "<table>",
                                        "<td>",
                                        "</table>",
                                        "<li>",
                                        "</body>",
                                        "<body>",
                                        "</html>",
                                        "<html>",
                                        "<head>",
                                        "<title/>",
                                        "<svg>",
                                        "</svg>",
                                        "<o:p>",
                                        "<a href=x>",
                                        "</a>",
                                        "<select>",
                                        "<caption>",
                                        "<form>",
                                        "</form>",
                                        "<button>",
                                        "<h1>",
                                        "</h2>",
                                        "<pre>",
                                        "& ",
                                        "< ",
                                        "&#0;",
                                        "&nbsp;",
                                        "]]>",
                                        "\x02",
                                        "\xE9",
                                        "<!-- -- -->",
                                        "<?xml?>",
                                        "<!DOCTYPE html>",
                                        " word "};
  EXPECT_TRUE(rc::check([&pieces] {
    const auto chosen = *rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces));
    recovery::Log log;
    const xml::Document mended = recovery::mend_xml(in_body(join(chosen, "")), "a.xhtml", {}, log);
    RC_ASSERT(!mended.error());
    const std::string text = mended.root().all_text();
    RC_ASSERT(std::ranges::count(words(text), "word") == std::ranges::count(chosen, " word "));
    RC_ASSERT(recovery::mend_xml(std::string(mended.text()), "a.xhtml", {}, log).text() ==
              mended.text());
  }));
}

}  // namespace
}  // namespace octavo::test
