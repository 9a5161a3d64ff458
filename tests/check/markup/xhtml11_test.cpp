#include "check/markup/markup_cases.hpp"

namespace octavo::test {
namespace {

constexpr MarkupSetting xhtml11_body{"<html><head><title/></head><body><hr/>", "</body></html>",
                                     EpubVersion::epub2};

TEST(Xhtml11, BlocksAndInlinesKeepApart) {
  xhtml11_body.expect({
      {"<div>a<p><tt/><big/></p></div><blockquote><p/></blockquote><dl><dd/></dl>", ""},
      {"text", "text-misplaced"},
      {"<span/>", "element-misplaced"},
      {"<blockquote/>", "element-incomplete"},
      {"<ul/>", "element-incomplete"},
      {"<table><tfoot><tr><td/></tr></tfoot><tbody><tr><td/></tr></tbody></table>", ""},
      {"<p><a><b><a/></b></a></p>", "element-inside-excluded-ancestor"},
  });
}

TEST(Xhtml11, HasNothingOfHtml5) {
  xhtml11_body.expect({
      {"<section><p/></section>", "element-unknown"},
      {"<section><p zz=''/></section>", "attribute-not-allowed element-unknown"},
      {"<p epub:type='a'/>", "attribute-not-allowed"},
      {"<p data-a=''/>", "attribute-not-allowed"},
      {"<p role='x'/>", "attribute-not-allowed"},
      {"<m:math><m:mi zz=''/></m:math>", "element-unknown"},
  });
}

TEST(Xhtml11, HasItsOwnAttributes) {
  xhtml11_body.expect({
      {"<p lang='en' xml:lang='fr' class=''><img src='a' alt='' width='50%'/></p>", ""},
      {"<p><img src='a'/></p>", "attribute-missing"},
      {"<p><a name='a'/></p>", "attribute-not-allowed"},
      {"<p id='1'/>", "attribute-value-invalid"},
      {"<p id='a'/><p id=' a'/>", "markup-id-repeated"},
  });
}

TEST(Xhtml11, EmbedsSvgAndIslands) {
  xhtml11_body.expect({
      {"<s:svg><s:foreignObject width='1' height='1'><body><p/></body></s:foreignObject></s:svg>",
       ""},
      {"<s:svg><s:path/></s:svg>", "attribute-missing"},
      {"<epub:switch><epub:case "
       "required-namespace='a'><m:math/></epub:case><epub:default><p/></epub:default></"
       "epub:switch>",
       ""},
  });
}

}  // namespace
}  // namespace octavo::test
