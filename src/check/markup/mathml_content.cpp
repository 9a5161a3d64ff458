#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Element content_math_rows[] = {
    {"apply bind", "%math-common", "%math-content+, bvar*, %math-qualifier*, %math-content*"},
    {"ci", "%math-defined type", "(#text | mglyph | %math-layout)*"},
    {"cn", "%math-defined type base", "(#text | mglyph | sep | %math-layout)*"},
    {"csymbol", "%math-defined type cd=<ncname>", "(#text | mglyph | %math-layout)*"},
    {"cs cbytes", "%math-defined", "#text"},
    {"cerror", "%math-common", "csymbol, %math-content*"},
    {"share", "%math-common src=<uri>", ""},
    {"sep", "", ""},
    {"bvar", "%math-common", "(ci | semantics.content) & degree?"},
    {"semantics.content", "%math-annotation %math-definition", "%math-content, %math-annotations"},
    {"fn condition degree lowlimit uplimit domainofapplication momentabout logbase", "",
     "%math-content"},
    {"reln", "", "%math-content*"},
    {"declare",
     "%math-definition type scope nargs=<unsigned> occurrence=prefix|infix|function-model",
     "%math-content+"},

    {"interval", "%math-defined closure", "%math-content, %math-content"},
    {"lambda", "%math-defined", "bvar*, %math-domain*, %math-content"},
    {"set", "%math-defined type", "%math-members"},
    {"list", "%math-defined order=numeric|lexicographic", "%math-members"},
    {"vector matrix matrixrow", "%math-defined", "%math-members"},
    {"piecewise", "%math-defined", "piece* & otherwise?"},
    {"piece", "%math-defined", "%math-content, %math-content"},
    {"otherwise", "%math-defined", "%math-content"},

    // Operators and constants
    {"tendsto", "%math-defined type", ""},
    {"abs and approx arccos arccosh arccot arccoth arccsc arccsch arcsec arcsech arcsin arcsinh "
     "arctan arctanh arg card cartesianproduct ceiling codomain complexes compose conjugate cos "
     "cosh cot coth csc csch curl determinant diff divergence divide domain emptyset eq equivalent "
     "eulergamma exists exp exponentiale factorial factorof false floor forall gcd geq grad gt "
     "ident image imaginary imaginaryi implies in infinity int integers intersect inverse "
     "laplacian lcm leq limit ln log lt max mean median min minus mode moment naturalnumbers neq "
     "not notanumber notin notprsubset notsubset or outerproduct partialdiff pi plus power primes "
     "product prsubset quotient rationals real reals rem root scalarproduct sdev sec sech selector "
     "setdiff sin sinh subset sum tan tanh times transpose true union variance vectorproduct xor",
     "%math-defined", ""},
};

constexpr grammar::Group content_math_groups[] = {
    {"math-content",
     "apply | bind | ci | cn | csymbol | cs | cbytes | cerror | share | semantics.content | fn | "
     "reln | declare | interval | lambda | set | list | vector | matrix | matrixrow | piecewise | "
     "tendsto | abs | and | approx | arccos | arccosh | arccot | arccoth | arccsc | arccsch | "
     "arcsec | arcsech | arcsin | arcsinh | arctan | arctanh | arg | card | cartesianproduct | "
     "ceiling | codomain | complexes | compose | conjugate | cos | cosh | cot | coth | csc | csch "
     "| curl | determinant | diff | divergence | divide | domain | emptyset | eq | equivalent | "
     "eulergamma | exists | exp | exponentiale | factorial | factorof | false | floor | forall | "
     "gcd | geq | grad | gt | ident | image | imaginary | imaginaryi | implies | in | infinity | "
     "int | integers | intersect | inverse | laplacian | lcm | leq | limit | ln | log | lt | max | "
     "mean | median | min | minus | mode | moment | naturalnumbers | neq | not | notanumber | "
     "notin | notprsubset | notsubset | or | outerproduct | partialdiff | pi | plus | power | "
     "primes | product | prsubset | quotient | rationals | real | reals | rem | root | "
     "scalarproduct | sdev | sec | sech | selector | setdiff | sin | sinh | subset | sum | tan | "
     "tanh | times | transpose | true | union | variance | vectorproduct | xor"},
    {"math-domain", "domainofapplication | condition | (lowlimit, uplimit?)"},
    {"math-qualifier", "%math-domain | degree | momentabout | logbase"},
    {"math-members", "bvar*, %math-domain*, %math-content*"},
    {"math-defined", "%math-common %math-definition"},
};

}  // namespace

constexpr grammar::Module mathml_content{xml::Ns::mathml, content_math_rows, content_math_groups};

}  // namespace octavo::checker::markup
