#pragma once

#include <memory>

#include "check/facts.hpp"
#include "xml/events.hpp"

namespace octavo::checker {

/// Validates an XHTML or SVG document, with what it embeds, against the grammar of its version.
std::unique_ptr<xml::Handler> markup_validator(const ResourceContext& resource, Facts& facts);

}  // namespace octavo::checker
