#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "base/encoding.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

/// XHTML (the navigation document too) or SVG.
void check_content_document(const Resource& resource, const DecodedText& source, Facts& facts);
void check_ncx(const Resource& resource, DecodedText source, Facts& facts);

/// Links, fragments, and properties against use. `facts` runs parallel to the manifest.
void check_across_documents(const Rendition& rendition, std::span<const Facts> facts);

}  // namespace octavo::checker
