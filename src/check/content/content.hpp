#pragma once

#include <span>

#include "base/encoding.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

/// XHTML (the navigation document too), SVG, DTBook, or what OEBPS 1.2 had in their place.
void check_content_document(const ResourceContext& resource, const DecodedText& source,
                            Facts& facts);

/// The NCX that the spine names.
void check_ncx(const ResourceContext& resource, DecodedText source, Facts& facts);

/// Links, fragments, and properties against use. `facts` runs parallel to the manifest.
void check_across_documents(const RenditionContext& rendition, std::span<const Facts> facts);

}  // namespace octavo::checker
