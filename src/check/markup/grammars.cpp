#include "check/markup/grammars.hpp"

#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

using grammar::Grammar;

template <DocumentKind Kind, Spec Edition>
const Grammar& epub3_grammar() {
  constexpr bool is_svg = Kind == DocumentKind::svg;
  static const Grammar grammar(is_svg ? "svg:svg.root" : "html",
                               {html_elements, html_forms, html_attributes, html_datatypes,
                                mathml_presentation, mathml_content, mathml_datatypes, svg_required,
                                is_svg ? svg_required_of_documents : grammar::Module{},
                                Edition == Spec::epub34 ? html_for_epub34 : grammar::Module{}});
  return grammar;
}

template <DocumentKind Kind>
const Grammar& epub3_grammar(Spec spec) {
  return spec == Spec::epub34 ? epub3_grammar<Kind, Spec::epub34>()
                              : epub3_grammar<Kind, Spec::epub33>();
}

const Grammar& epub2_xhtml_grammar() {
  static const Grammar grammar("html", {xhtml11, svg11_elements, svg11_filters, svg11_attributes});
  return grammar;
}

const Grammar& epub2_svg_grammar() {
  static const Grammar grammar(
      "svg", {svg11_elements, svg11_filters, svg11_attributes, svg11_for_documents});
  return grammar;
}

}  // namespace

const Grammar& required_grammar(DocumentKind kind, EpubVersion version, Spec spec) {
  const bool is_svg = kind == DocumentKind::svg;
  if (version != EpubVersion::epub3) return is_svg ? epub2_svg_grammar() : epub2_xhtml_grammar();
  return is_svg ? epub3_grammar<DocumentKind::svg>(spec) : epub3_grammar<DocumentKind::xhtml>(spec);
}

const Grammar& advised_svg_grammar() {
  static const Grammar grammar("svg*", {svg11_elements, svg11_filters, svg11_attributes,
                                        svg11_for_epub3, html_attributes, html_datatypes});
  return grammar;
}

}  // namespace octavo::checker::markup
