#pragma once

#include <memory>

#include "base/encoding.hpp"
#include "check/facts.hpp"
#include "xml/events.hpp"

namespace octavo::checker {

void check_style_sheet(const ResourceContext& resource, const DecodedText& source, Facts& facts);

/// The style elements, style attributes and style sheet links of an XHTML or SVG document.
std::unique_ptr<xml::Handler> style_validator(const ResourceContext& resource, Facts& facts);

}  // namespace octavo::checker
