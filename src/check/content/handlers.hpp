#pragma once

#include <memory>

#include "check/facts.hpp"
#include "xml/tree.hpp"

// The parts of the one pass over a content document. Each handler keeps its arguments.
namespace octavo::checker {

/// What link_collector keeps.
struct MarkupLinkFacts {
  bool embeds_remote = false;  ///< By an attribute, and not only by CSS.
};

/// Records ids and features.
std::unique_ptr<xml::Handler> fact_collector(const ResourceContext& resource, Facts& facts);
/// Judges URLs as they are written, and records where they lead.
std::unique_ptr<xml::Handler> link_collector(const ResourceContext& resource, Facts& facts);
/// EPUB 3.3 §6.1.3 and §6.1.4: what EPUB adds to HTML, and what it advises against.
std::unique_ptr<xml::Handler> extension_checker(const ResourceContext& resource, Facts& facts);
/// EPUB 3.3 §8.2.2.6: the viewport of XHTML, and the viewBox of SVG.
std::unique_ptr<xml::Handler> dimension_checker(const ResourceContext& resource, Facts& facts);

/// EPUB 3.3 §7. The references of the document have to be in `facts` by now.
void check_navigation(const ResourceContext& resource, const xml::Document& document, Facts& facts);

}  // namespace octavo::checker
