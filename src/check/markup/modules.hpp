#pragma once

#include "check/grammar/tables.hpp"

// The vocabularies of content documents. Where EPUBCheck is stricter or laxer than a standard, the
// tables follow EPUBCheck, since its verdict is the one that retailers ask for.
namespace octavo::checker::markup {

/// HTML as EPUB 3 has it (EPUB 3.3 §6.1). The four go together.
extern const grammar::Module html_elements;
extern const grammar::Module html_forms;
extern const grammar::Module html_attributes;
extern const grammar::Module html_datatypes;
/// What EPUB 3.4 changes in them.
extern const grammar::Module html_for_epub34;

extern const grammar::Module mathml_presentation;
extern const grammar::Module mathml_content;
extern const grammar::Module mathml_datatypes;

/// The little that EPUB 3 requires of SVG (EPUB 3.3 §6.2.3), and how a whole document differs.
extern const grammar::Module svg_required;
extern const grammar::Module svg_required_of_documents;

/// SVG 1.1 as EPUB 2 requires it. The first three go with one of the others, or with xhtml11.
extern const grammar::Module svg11_elements;
extern const grammar::Module svg11_filters;
extern const grammar::Module svg11_attributes;
extern const grammar::Module svg11_for_documents;
extern const grammar::Module svg11_for_epub3;

/// The part of XHTML 1.1 that EPUB 2 has (OPS 2.0.1 §2.2).
extern const grammar::Module xhtml11;

}  // namespace octavo::checker::markup
