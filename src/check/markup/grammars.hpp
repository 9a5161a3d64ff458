#pragma once

#include "check/grammar/grammar.hpp"
#include "octavo/check.hpp"

namespace octavo::checker::markup {

enum class DocumentKind { xhtml, svg };

/// What a content document has to follow.
const grammar::Grammar& required_grammar(DocumentKind kind, EpubVersion version, Spec spec);

/// SVG 1.1 with the additions of SVG 2 that are in common use. EPUB 3 does not require it. Its root
/// is any number of <svg> elements.
const grammar::Grammar& advised_svg_grammar();

}  // namespace octavo::checker::markup
