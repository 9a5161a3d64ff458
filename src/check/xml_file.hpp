#pragma once

#include <span>
#include <string>

#include "base/encoding.hpp"
#include "check/context.hpp"
#include "xml/tree.hpp"

// The rules for any XML file (EPUB 3.3 §3.9): encoding, version, doctype, entities, syntax.
namespace octavo::checker {

/// Streams `source` to the handlers. False if it is not well-formed.
bool check_xml(const ResourceContext& resource, const DecodedText& source,
               std::span<xml::Handler* const> handlers);

/// The same, keeping a tree. It may be cut short: see Document::error.
xml::Document check_xml_tree(const ResourceContext& resource, DecodedText source,
                             std::span<xml::Handler* const> handlers = {});

}  // namespace octavo::checker
