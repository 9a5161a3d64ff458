#include "check/markup/markup_cases.hpp"

namespace octavo::test {
namespace {

constexpr MarkupSetting in_math{
    "<html><head><title>t</title></head><body><math xmlns='http://www.w3.org/1998/Math/MathML'>",
    "</math></body></html>"};

TEST(MathMl, LayoutElementsHaveTheirArguments) {
  in_math.expect({
      {"<mfrac><mi>a</mi><mrow/></mfrac><mtext>a<h:b/></mtext><mtable><mtr><mtd/></mtr></mtable>",
       ""},
      {"<mmultiscripts><mi/><none/><mi/><mprescripts/><mi/><none/></mmultiscripts>", ""},
      {"<mfrac><mi/></mfrac>", "element-incomplete"},
      {"<msub><mi/><mi/><mi/></msub>", "element-misplaced"},
      {"a", "text-misplaced"},
      {"<mi role='math'/>", "attribute-not-allowed"},
  });
}

TEST(MathMl, ValuesHaveTheirTypes) {
  in_math.expect({
      {"<mspace width='-.5em' height='negativethinmathspace' mathcolor='RED' "
       "mathbackground='#f80'/>",
       ""},
      {"<mpadded width='+2height'/><mtable align='top -1' groupalign='{left} {right center}' "
       "framespacing='1em 0'/>",
       ""},
      {"<mspace width='1 em'/>", "attribute-value-invalid"},
      {"<mi mathcolor='orange'/>", "attribute-value-invalid"},
      {"<mpadded width='wide'/>", "attribute-value-invalid"},
      {"<mtable groupalign='left'/>", "attribute-value-invalid"},
      {"<mtable align='top x'/>", "attribute-value-invalid"},
      {"<mstyle decimalpoint='..'/>", "attribute-value-invalid"},
  });
}

TEST(MathMl, ContentMarkupIsOnlyAnAnnotation) {
  in_math.expect({
      {"<apply><plus/></apply>", "element-misplaced"},
      {"<semantics><mi/><annotation-xml encoding='MathML-Content' "
       "name='contentequiv'><apply><sum/><bvar><ci/></bvar><ci/></apply></annotation-xml></"
       "semantics>",
       ""},
      {"<semantics><mi/><annotation-xml encoding='MathML-Content' "
       "name='a'><ci/></annotation-xml></semantics>",
       "attribute-value-invalid"},
      {"<semantics><mi/><annotation-xml encoding='text/html'><h:p/></annotation-xml></semantics>",
       ""},
      {"<semantics><mi/><annotation-xml encoding='SVG1.1'/></semantics>", "element-incomplete"},
  });
}

}  // namespace
}  // namespace octavo::test
