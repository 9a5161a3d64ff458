#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

constexpr grammar::Element presentation_rows[] = {
    {"mi mn", "%math-token", "%math-characters"},
    {"mo", "%math-token %math-operator", "%math-characters"},
    {"mtext", "%math-token", "(%math-characters | %phrasing)*"},
    {"mrow", "%math-presentation dir=ltr|rtl", "%math-expression*"},
    {"mfrac", "%math-presentation %math-fraction", "%math-expression, %math-expression"},
    {"msqrt merror mphantom", "%math-presentation", "%math-expression*"},
    {"mroot", "%math-presentation", "%math-expression, %math-expression"},
    {"mspace", "%math-token %math-indent %math-extent linebreak=%math-break|indentingnewline", ""},
    {"ms", "%math-token lquote rquote", "%math-characters"},
    {"mglyph",
     "%math-token -dir src=<uri> alt index=<integer> width=<length> height=<length> "
     "valign=<length>",
     ""},
    {"mstyle", "%math-presentation %math-style %math-old-font %math-old-spaces",
     "%math-expression*"},
    {"mpadded",
     "%math-presentation width=<padding> height=<padding> depth=<padding> lspace=<padding> "
     "voffset=<padding>",
     "%math-expression*"},
    {"mfenced", "%math-presentation open close separators", "%math-expression*"},
    {"menclose", "%math-presentation notation", "%math-expression*"},
    {"maction", "%math-presentation +actiontype selection=<positive>", "%math-expression+"},

    // Scripts and limits
    {"msub", "%math-presentation subscriptshift=<length>", "%math-expression, %math-expression"},
    {"msup", "%math-presentation superscriptshift=<length>", "%math-expression, %math-expression"},
    {"msubsup", "%math-presentation %math-shifts",
     "%math-expression, %math-expression, %math-expression"},
    {"munder", "%math-presentation accentunder=true|false align=%math-side",
     "%math-expression, %math-expression"},
    {"mover", "%math-presentation accent=true|false align=%math-side",
     "%math-expression, %math-expression"},
    {"munderover", "%math-presentation accent=true|false accentunder=true|false align=%math-side",
     "%math-expression, %math-expression, %math-expression"},
    {"mmultiscripts", "%math-presentation %math-shifts",
     "%math-expression, %math-scripts*, (mprescripts, %math-scripts*)?"},
    {"mprescripts none", "%math-presentation", ""},

    // Tables
    {"mtable", "%math-presentation %math-table align=<row-alignment>", "(mtr | mlabeledtr)*"},
    {"mtr", "%math-row", "mtd*"},
    {"mlabeledtr", "%math-row", "mtd+"},
    {"mtd",
     "%math-row rowspan=<positive> columnspan=<positive> columnalign=%math-side "
     "groupalign=(%math-digit-side)+",
     "%math-expression*"},
    {"maligngroup", "%math-presentation groupalign=%math-digit-side", ""},
    {"malignmark", "%math-presentation edge=left|right", ""},

    // Elementary mathematics
    {"mstack", "%math-presentation %math-stack align=<row-alignment>", "%math-stacked*"},
    {"mlongdiv", "%math-presentation %math-division position=<integer> shift=<integer>",
     "%math-stacked, %math-stacked, %math-stacked+"},
    {"msgroup", "%math-presentation position=<integer> shift=<integer>", "%math-stacked*"},
    {"msrow", "%math-presentation position=<integer>", "(%math-expression | none)*"},
    {"mscarries",
     "%math-presentation %math-carry position=<integer> scriptsizemultiplier=<decimal>",
     "(%math-expression | none | mscarry)*"},
    {"mscarry", "%math-presentation %math-carry", "(%math-expression | none)*"},
    {"msline", "%math-presentation %math-line position=<integer>", ""},

    {"math",
     "%math-presentation %math-style display=block|inline maxwidth=<length> mode macros alttext "
     "overflow=linebreak|scroll|elide|truncate|scale altimg=<uri> altimg-width=<length> "
     "altimg-height=<length> altimg-valign=<length>|top|middle|bottom cdgroup=<uri>",
     "%math-expression*"},

    // EPUB 3.3 §6.1.4.1: Content MathML may only be an annotation, and has to say that it is one.
    {"semantics", "%math-annotation %math-definition", "%math-expression, %math-annotations"},
    {"annotation", "%math-annotation %math-definition src=<uri>", "#text"},
    {"annotation-xml.content",
     "%math-annotation src=<uri> +encoding=MathML-Content|application/mathml-content+xml "
     "+name=contentequiv",
     "%math-content*"},
    {"annotation-xml", "%math-annotation src=<uri> encoding=application/xhtml+xml|text/html",
     "%flow"},
    {"annotation-xml.presentation",
     "%math-annotation src=<uri> "
     "+encoding=MathML-Presentation|application/mathml-presentation+xml|MathML",
     "%math-expression*"},
    {"annotation-xml.svg", "%math-annotation src=<uri> +encoding=SVG1.1", "svg:svg"},
};

constexpr grammar::Group presentation_groups[] = {
    {"math-layout",
     "mi | mn | mo | mtext | mspace | ms | mrow | mfrac | msqrt | mroot | mstyle | merror | "
     "mpadded | "
     "mphantom | mfenced | menclose | msub | msup | msubsup | munder | mover | munderover | "
     "mmultiscripts | mtable | maligngroup | malignmark | mstack | mlongdiv | maction"},
    {"math-expression", "%math-layout | semantics"},
    {"math-characters", "(#text | mglyph | malignmark)*"},
    {"math-scripts", "(%math-expression | none), (%math-expression | none)"},
    {"math-stacked", "%math-expression | mscarries | msline | msrow | msgroup"},
    {"math-annotations",
     "(annotation | annotation-xml | annotation-xml.presentation | annotation-xml.content | "
     "annotation-xml.svg)*"},

    {"math-common",
     "id=<id> class=(<nmtoken>)+ style href=<uri> xref other xml:base=<uri> epub:type=(<nmtoken>)+ "
     "ssml:ph %aria %extensions xlink:* svg:*"},
    {"math-annotation", "%math-common cd=<ncname> name=<ncname>"},
    {"math-definition", "definitionURL=<uri> encoding"},
    {"math-presentation",
     "%math-common mathcolor=<math-color> mathbackground=<math-color>|transparent"},
    {"math-token", "%math-presentation %math-font %math-old-font"},
    {"math-font",
     "dir=ltr|rtl mathsize=small|normal|big|<length> mathvariant=normal|bold|italic|bold-italic|"
     "double-struck|bold-fraktur|script|bold-script|fraktur|sans-serif|bold-sans-serif|"
     "sans-serif-italic|sans-serif-bold-italic|monospace|initial|tailed|looped|stretched"},
    {"math-old-font",
     "fontfamily fontweight=normal|bold fontstyle=normal|italic fontsize=<length> "
     "color=<math-color> "
     "background=<math-color>|transparent"},
    {"math-old-spaces",
     "veryverythinmathspace=<length> verythinmathspace=<length> thinmathspace=<length> "
     "mediummathspace=<length> thickmathspace=<length> verythickmathspace=<length> "
     "veryverythickmathspace=<length>"},
    {"math-operator",
     "%math-indent form=prefix|infix|postfix fence=true|false separator=true|false lspace=<length> "
     "rspace=<length> stretchy=true|false symmetric=true|false maxsize=<length>|infinity "
     "minsize=<length> largeop=true|false movablelimits=true|false accent=true|false "
     "linebreak=%math-break lineleading=<length> linebreakmultchar "
     "linebreakstyle=before|after|duplicate|infixlinebreakstyle"},
    {"math-indent",
     "indentalign=%math-side|auto|id indentalignfirst=%math-side|auto|id|indentalign "
     "indentalignlast=%math-side|auto|id|indentalign indentshift=<length> indenttarget "
     "indentshiftfirst=<length>|indentshift indentshiftlast=<length>|indentshift"},
    {"math-extent", "width=<length> height=<length> depth=<length>"},
    {"math-fraction",
     "linethickness=<length>|thin|medium|thick numalign=%math-side denomalign=%math-side "
     "bevelled=true|false"},
    {"math-shifts", "subscriptshift=<length> superscriptshift=<length>"},
    {"math-columns", "columnalign=(%math-side)+ groupalign=<group-alignments>"},
    {"math-row", "%math-presentation %math-columns rowalign=%math-level"},
    {"math-table",
     "%math-columns rowalign=(%math-level)+ alignmentscope=(true|false)+ "
     "columnwidth=(auto|fit|<length>)+ width=auto|<length> rowspacing=(<length>)+ "
     "columnspacing=(<length>)+ rowlines=(%math-stroke)+ columnlines=(%math-stroke)+ "
     "frame=%math-stroke framespacing=<two-lengths> equalrows=true|false equalcolumns=true|false "
     "displaystyle=true|false side=left|right|leftoverlap|rightoverlap minlabelspacing=<length>"},
    {"math-stack",
     "stackalign=%math-digit-side charalign=%math-side charspacing=<length>|loose|medium|tight"},
    {"math-division",
     "longdivstyle=lefttop|stackedrightright|mediumstackedrightright|shortstackedrightright|"
     "righttop|"
     "'left/\\right'|'left)(right'|:right=right|stackedleftleft|stackedleftlinetop"},
    {"math-carry",
     "location=w|nw|n|ne|e|se|s|sw "
     "crossout=(none|updiagonalstrike|downdiagonalstrike|verticalstrike|horizontalstrike)*"},
    {"math-line",
     "length=<unsigned> leftoverhang=<length> rightoverhang=<length> "
     "mslinethickness=<length>|thin|medium|thick"},
    // <mstyle> and <math> set defaults for nearly any attribute of what they hold.
    {"math-style",
     "%math-font %math-operator %math-fraction %math-shifts %math-table %math-extent %math-stack "
     "%math-division %math-carry %math-line scriptlevel=<integer> scriptsizemultiplier=<decimal> "
     "scriptminsize=<length> infixlinebreakstyle=before|after|duplicate decimalpoint=<character> "
     "accentunder=true|false align=%math-side open close separators notation lquote rquote "
     "rowspan=<positive> columnspan=<positive> edge=left|right position=<integer> shift=<integer> "
     "selection=<positive> valign=<length>"},

    {"math-side", "left|center|right"},
    {"math-digit-side", "%math-side|decimalpoint"},
    {"math-level", "top|bottom|center|baseline|axis"},
    {"math-stroke", "none|solid|dashed"},
    {"math-break", "auto|newline|nobreak|goodbreak|badbreak"},
};

}  // namespace

constexpr grammar::Module mathml_presentation{xml::Ns::mathml, presentation_rows,
                                              presentation_groups};

}  // namespace octavo::checker::markup
