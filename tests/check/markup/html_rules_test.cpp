#include "check/markup/markup_cases.hpp"

namespace octavo::test {
namespace {

TEST(HtmlRules, IdsAreUniqueAndReferencesFindThem) {
  html_body.expect({
      {"<p id='a'/><s:svg id='a'/>", "markup-id-repeated"},
      {"<p aria-describedby='a  b' id='a'/><p id='b'/>", ""},
      {"<p aria-describedby='a b' id='a'/>", "id-reference-unresolved"},
      {"<label for='a'/><input id='a' form='f' list='l'/><form id='f'/><datalist id='l'/>", ""},
      {"<label for='a'/><input id='a' type='hidden'/>", "id-reference-unresolved"},
      {"<input form='a' id='a'/>", "id-reference-unresolved"},
      {"<table><tr><td headers='a'/><th id='a'/></tr></table>", ""},
      {"<table><tr><td headers='a'/></tr></table><table><tr><th id='a'/></tr></table>",
       "id-reference-unresolved"},
      {"<p role='group' aria-activedescendant='a'><b id='a'/></p>", ""},
      {"<p role='group' aria-activedescendant='a'/><b id='a'/>", "id-reference-unresolved"},
      {"<m:math><m:mi xref='a'/></m:math>", "id-reference-unresolved"},
      {"<epub:trigger action='show' ref='a' ev:event='click' ev:observer='b'/><p id='a'/>",
       "epub-element-deprecated id-reference-unresolved"},
      {"<my-card form='a' lang='en' xml:lang='fr' role='x'/>", ""},
  });
}

TEST(HtmlRules, SomeAncestorsAreExcludedAndSomeRequired) {
  html_body.expect({
      {"<a><b><a/></b></a>", "element-inside-excluded-ancestor"},
      {"<header><div><footer/></div></header>", "element-inside-excluded-ancestor"},
      {"<button><input type='hidden'/><audio/></button><a/><a/>", ""},
      {"<button><audio controls=''/></button>", "element-inside-excluded-ancestor"},
      {"<map name='a'><area/></map><a href='a'><img src='a' ismap=''/></a>", ""},
      {"<area/>", "element-outside-required-ancestor"},
      {"<a><img src='a' ismap=''/></a>", "element-outside-required-ancestor"},
      {"<p ssml:ph='a'><b ssml:ph='b'/></p>", "pronunciation-nested"},
  });
}

TEST(HtmlRules, AttributesAgree) {
  html_body.expect({
      {"<p lang='EN' xml:lang='en'/>", ""},
      {"<p lang='en' xml:lang='fr'/>", "language-attributes-differ"},
      {"<bdo/>", "attribute-missing"},
      {"<video itemprop='a'/>", "microdata-value-missing"},
      {"<map name='a' id='b'/>", "map-name-differs-from-id"},
      {"<map name='a'/><map name='a'/>", "map-name-repeated"},
      {"<map name='a'><area shape='circle' coords='-1,2,3'/><area coords='1,2,3,4'/></map>", ""},
      {"<map name='a'><area shape='poly' coords='1,2,3,4'/></map>", "area-coordinates-invalid"},
      {"<select><option selected=''/><option selected=''/></select>",
       "select-with-several-choices"},
      {"<select multiple=''><option selected=''/><option selected=''/></select>", ""},
      {"<video><track src='a' default=''/></video><video><track src='a' default=''/></video>", ""},
      {"<video><track src='a' default=''/><track src='a' default=''/></video>",
       "default-track-repeated"},
      {"<video><track src='a' label=' '/></video>", "track-label-empty"},
  });
}

TEST(HtmlRules, TheHeadHasATitleAndOneEncoding) {
  MarkupSetting{"<html><head>", "</head><body/></html>"}.expect({
      {"", "html-title-missing"},
      {"<title> </title>", "html-title-empty"},
  });
  html_head.expect({
      {"<meta http-equiv='Content-Type' content='text/html;charset=UTF-8'/>", ""},
      {"<meta http-equiv='content-type' content='text/html'/>", "content-type-pragma-invalid"},
      {"<meta charset='utf-8'/><meta charset='utf-8'/>", "encoding-declared-twice"},
      {"<meta http-equiv='content-type' content='text/html; charset=utf-8'/><meta "
       "charset='utf-8'/>",
       "encoding-declared-twice"},
      {"<link rel='icon' href='a' sizes='16x16 32X32'/>", ""},
      {"<link rel='next' href='a' sizes='any'/>", "link-sizes-without-icon"},
  });
}

TEST(HtmlRules, StandAsideInADocumentThatIsNotWellFormed) {
  html_body.expect({{"<a id='a'><a id='a'></p>", "not-well-formed"}});
}

}  // namespace
}  // namespace octavo::test
