#include "seeds.hpp"

#include "bundle.hpp"
#include "support/media_files.hpp"
#include "support/raw_zip.hpp"
#include "support/rendition_books.hpp"
#include "support/test_book.hpp"

namespace octavo::fuzz {
namespace {

using test::TestBook;

constexpr const char* seed_sheet = R"css(@charset "utf-8";
@import url("a.css") screen;
@namespace epub "http://www.idpf.org/2007/ops";
@font-face { font-family: "A\62"; src: url(a.otf) format("opentype") }
@media (min-width: 30em) { p > a[epub|type~="x"]:not(.b)::after { content: "\"" !important } }
.on { --x: {a:b}; background: url( 'i.png' ); width: calc(1e3px + 5%); & b { direction: rtl } } /**/
)css";

constexpr const char* seed_markup = R"xml(
<section xmlns:epub="http://www.idpf.org/2007/ops" epub:type="chapter" role="doc-chapter">
<h1 id="h" lang="en" xml:lang="en" aria-describedby="p1">A<ruby>b<rt>c</rt></ruby></h1>
<p id="p1" style="color: red"><a href="c1.xhtml#h">a</a><time datetime="2024-05-17T09:30Z">b</time></p>
<a href="package.opf#epubcfi(/6/2!/4/2/1:0)">c</a>
<img src="i.png" srcset="i.png 2x" alt="" width="1" usemap="#m"/>
<map name="m"><area shape="rect" coords="0,0,1,1" href="https://example.org/" alt="a"/></map>
<table><tr><th id="t">a</th><td headers="t" colspan="2">b</td></tr></table>
<audio><source src="a.mp3#t=1,2" type="audio/mpeg"/></audio>
<label for="i">a</label><input id="i" type="number" min="1" value="2"/>
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0" fill="url(#h)"/></svg>
<math xmlns="http://www.w3.org/1998/Math/MathML" alttext="x"><mi mathsize="2em">x</mi></math>
</section>
)xml";

constexpr const char* seed_metadata = R"(
<dc:creator id="a">A</dc:creator>
<meta refines="#a" property="role" scheme="marc:relators">aut</meta>
<meta id="s" property="belongs-to-collection">S</meta>
<meta refines="#s" property="group-position">2</meta>
<dc:date>2024-05-17</dc:date>
<link rel="record" href="https://example.org/r.xml" media-type="application/xml"/>
)";

constexpr const char* seed_overlay = R"(<smil xmlns="http://www.w3.org/ns/SMIL" version="3.0"
 xmlns:epub="http://www.idpf.org/2007/ops"><body><seq epub:textref="c1.xhtml#p1">
<par id="a"><text src="c1.xhtml#p1"/><audio src="a.mp3" clipBegin="0s" clipEnd="0:00:00.04"/></par>
</seq></body></smil>)";

constexpr const char* seed_soup =
    R"(<!DOCTYPE html [<!ENTITY e "f">]><html><title>a&nbsp;&e;</title>
<P id=p1 id=p1 align=center>a & b<br><b><i>c</b></i><o:p/><![CDATA[d]]><!-- e -- f -->
<ul><li>g<li><a href="C1.xhtml#x y">h</a></ul><table><td>&#1;&hellip</table>)";

TestBook rich_book() {
  return test::minimal_book()
      .metadata(seed_metadata)
      .head(R"(<link rel="stylesheet" href="s.css"/>)")
      .body(seed_markup)
      .item("s1", "s.css", "text/css", seed_sheet)
      .item("i1", "i.png", "image/png", test::png(), R"(properties="cover-image" fallback="s1")");
}

TestBook narrated_book() {
  return test::minimal_book()
      .metadata(R"(
<meta property="rendition:layout">pre-paginated</meta>
<meta property="media:duration">0.04s</meta>
<meta property="media:duration" refines="#o">0.04s</meta>
)")
      .replace("package.opf", R"(id="c1")", R"(id="c1" media-overlay="o")")
      .head(R"(<meta name="viewport" content="width=600, height=800"/>)")
      .body(R"(<p id="p1">a</p>)")
      .item("o", "o.smil", "application/smil+xml", seed_overlay)
      .item("a", "a.mp3", "audio/mpeg", test::mp3_frames(2));
}

TestBook old_book() {
  return test::minimal_epub2()
      .metadata(R"(
<dc:creator xmlns:opf="http://www.idpf.org/2007/opf" opf:role="aut" opf:file-as="A">A</dc:creator>
<meta name="cover" content="i"/>
)")
      .replace("package.opf", "</spine>", R"(</spine><guide>
<reference type="text" title="a" href="c1.xhtml#p1"/>
</guide>)")
      .body(R"(
<p id="p1"><big>a</big><a name="n">&nbsp;</a><img src="i.png" alt="" width="50%"/></p>
<table cellpadding="2" border="1" width="9"><tr valign="top"><td align="left">b</td></tr></table>
)")
      .item("i", "i.png", "image/png", test::png());
}

TestBook mapped_book() {
  const TestBook book = test::book_of_renditions(
      {"", R"x(rendition:media="(min-width: 600px)" rendition:language="fr")x"});
  return test::with_mapping(book, test::mapping_list({"epubcfi(/6/2!/4/2)", "c1.xhtml"}));
}

std::vector<TestBook> seed_books() {
  return {test::minimal_book(),
          test::minimal_epub2(),
          rich_book(),
          narrated_book(),
          old_book(),
          mapped_book(),
          test::minimal_book()
              .put("EPUB/c1.xhtml", seed_soup)
              .put("EPUB/a b.css", "")
              .remove("nav.xhtml")};
}

std::string media_box(std::string_view type, const std::string& contents) {
  return test::big_endian_bytes(contents.size() + 8, 4).append(type) + contents;
}

}  // namespace

Seeds value_seeds() {
  return {"1:02:03.5",
          "7.5min",
          "2024-05-17T09:30:00.5+02:00",
          "zh-cmn-Hant-TW-1996-a-bc-x-d",
          "t=npt:10,1:00:20&xywh=percent:1,2,3,4",
          R"(audio/ogg; codecs="opus")",
          "a: https://example.org/# b: urn:b",
          "width=600px, height = device-height; a"};
}

Seeds url_seeds() {
  return {"../a%20b/./c.xhtml?d#e",
          "https://u:p@b\u00FCcher.example:8080/a",
          "//0x7f.1/",
          "ws://[1:2::3.4.5.6]/",
          "file:///C|\\a",
          "data:image/png;base64,AA",
          "http://xn--a-9ga/"};
}

Seeds cfi_seeds() {
  return {"epubcfi(/6/4[c^,1]!/4/10/3:10[a,b;s=b])", "epubcfi(/6/4!/4,/2/1:1,/3:4)",
          "epubcfi(/6/4!/4/2!~23.5@50:7.25)"};
}

Seeds css_seeds() { return {seed_sheet}; }

Seeds media_query_seeds() {
  return {"only screen and (min-aspect-ratio: 4/3), color, min-width: 1024",
          "not ((30em < width <= 9in) or (resolution: 2dppx) or (orientation: portrait))"};
}

Seeds media_seeds() {
  const std::string filler(32, '\1');
  const std::string ogg_page = "OggS" + std::string(22, '\0') + "\1\x13";
  return {test::png(),
          test::jpeg_header(2, 3),
          "GIF89a" + filler,
          "BM" + filler,
          "RIFF....WEBPVP8X" + filler,
          media_box("ftyp", "avif") +
              media_box("meta",
                        "...." + media_box("iprp", media_box("ipco", media_box("ispe", filler)))),
          test::mp3_frames(3),
          media_box("ftyp", "M4A ") + media_box("moov", media_box("mvhd", filler)),
          ogg_page + "OpusHead" + filler.substr(0, 11) + ogg_page + filler};
}

Seeds xml_seeds() {
  return {seed_soup,
          seed_overlay,
          test::xhtml(seed_markup),
          test::xhtml11("<p>&eacute;\xE9</p>"),
          test::minimal_book().at("package.opf"),
          std::string("\xFF\xFE<\0a\0/\0>\0", 10)};
}

Seeds chapter_seeds() {
  Seeds chapters{test::xhtml(seed_markup),
                 test::xhtml11("<p title='&eacute;'>&eacute;\r\n<![CDATA[<]]></p>")};
  for (std::string& chapter : chapters) chapter.erase(0, chapter.find("<!DOCTYPE"));
  return chapters;
}

Seeds zip_seeds() {
  const std::string zip64_sizes = test::little_endian_bytes(0x0010'0001, 4) + std::string(16, '\0');
  return {test::minimal_book().zip(),
          test::raw_zip({{.name = "a\\mimetype", .bytes = "a", .method = 0, .flags = 8},
                         {.name = "a/\x82.opf", .bytes = "b", .flags = 8},
                         {.name = "a/c", .extra = zip64_sizes, .claimed_size = 0xFFFF'FFFF}})};
}

Seeds bundle_seeds() {
  Seeds bundles;
  for (const TestBook& book : seed_books()) bundles.push_back(bundle_of(book));
  return bundles;
}

Seeds large_bundle_seeds() {
  Seeds bundles = bundle_seeds();
  for (
      const char* chapter :
      {R"(<!DOCTYPE html [<!ENTITY e0 "a">@{<!ENTITY e@n "&e@p;">}@]><html>&e50000;</html>)",
       R"(<html><p><b title="@{a}@">@{Some words that fill the line of a paragraph.</p><p>}@</b></html>)",
       R"(<html><p><b@{ attribute-@n=""}@>a</p>b</b></html>)"}) {
    bundles.push_back(bundle_of(test::minimal_book().put("EPUB/c1.xhtml", chapter)));
  }
  bundles.push_back(bundle_of(test::minimal_book().body("<a href='a@{\u0301}@@{\u0316}@'>a</a>")));
  return bundles;
}

}  // namespace octavo::fuzz
