#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "base/encoding.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

/// The rules of the extension specifications for one content document. Null if none applies.
std::unique_ptr<xml::Handler> profile_validator(const Resource& resource, Facts& facts);
void check_search_key_map(const Resource& resource, DecodedText source, Facts& facts);
/// `facts` runs parallel to the manifest.
void check_profiles_across_documents(const Rendition& rendition, std::span<const Facts> facts);

}  // namespace octavo::checker
