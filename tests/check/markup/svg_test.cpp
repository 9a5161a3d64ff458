#include "check/markup/markup_cases.hpp"

namespace octavo::test {
namespace {

TEST(SvgInEpub3, ConformanceIsOnlyAdvised) {
  html_body.expect({
      {"<s:svg viewBox='0 0 1 1' data-a='' role='img'><s:use href='#a'/><x:y/></s:svg>", ""},
      {"<s:svg><s:filter><s:feDropShadow/></s:filter></s:svg>", ""},
      {"<s:svg><s:rect/></s:svg>", "svg-not-conforming"},
      {"<s:svg><s:flowRoot/></s:svg>", "svg-not-conforming"},
      {"<s:svg preserveAspectRatio='middle'/>", "svg-not-conforming"},
      {"<s:g/>", "element-misplaced svg-not-conforming"},
  });
}

TEST(SvgInEpub3, EmbeddedHtmlAndEpubTypeAreRequiredToBeRight) {
  html_body.expect({
      {"<s:svg epub:type='a'><s:title><b/></s:title><s:foreignObject width='1' "
       "height='1'><p/></s:foreignObject></s:svg>",
       ""},
      {"<s:svg><s:defs epub:type='a'/></s:svg>", "attribute-not-allowed"},
      {"<s:svg><s:title><x:y/></s:title></s:svg>", "element-unknown"},
      {"<s:svg><s:title><b><s:svg/></b></s:title></s:svg>", "element-inside-excluded-ancestor"},
      {"<s:svg><s:foreignObject width='1' height='1'><body/></s:foreignObject></s:svg>",
       "element-misplaced"},
  });
}

TEST(SvgInEpub3, ADocumentDiffersFromAnIsland) {
  MarkupSetting{"<svg epub:prefix='a: b'>", "</svg>"}.expect({
      {"<foreignObject width='1' height='1'><h:body><h:p/></h:body></foreignObject>", ""},
      {"<g id='1'/>", "attribute-value-invalid"},
      {"<g id='a'/><g id='a'/>", "markup-id-repeated"},
      {"<g aria-labelledby='a'/>", ""},
  });
}

TEST(SvgInEpub2, ConformanceIsRequired) {
  MarkupSetting{"<svg>", "</svg>", EpubVersion::epub2}.expect({
      {"<g x:a=''><x:y><rect/></x:y><image width='1' height='1' xlink:href='a'/></g>", ""},
      {"<rect width='1'/>", "attribute-missing"},
      {"<use href='#a' xlink:href='#a'/>", "attribute-not-allowed"},
      {"<filter><feDropShadow/></filter>", "element-unknown"},
      {"<linearGradient><stop offset='0'/><title/></linearGradient>", "element-misplaced"},
  });
}

}  // namespace
}  // namespace octavo::test
