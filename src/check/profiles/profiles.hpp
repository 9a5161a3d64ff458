#pragma once

#include <memory>
#include <span>

#include "base/encoding.hpp"
#include "check/facts.hpp"
#include "check/grammar/grammar.hpp"
#include "check/profiles/profile_facts.hpp"

// The specifications that extend EPUB 3: dictionaries and glossaries, indexes, EPUB for Education
// and region-based navigation. What they ask of the package document is in check/package.
namespace octavo::checker {

/// Gathers the ProfileFacts of a content document.
std::unique_ptr<xml::Handler> profile_validator(const ResourceContext& resource, Facts& facts);

const grammar::Grammar& search_key_map_grammar();
void check_search_key_map(const ResourceContext& resource, const DecodedText& source, Facts& facts);

/// Judges the structure of the documents that a profile covers, and then the book as a whole.
/// `facts` runs parallel to the manifest.
void check_profiles_across_documents(const RenditionContext& rendition,
                                     std::span<const Facts> facts);

/// The structure of an XHTML document on its own.
void check_profile_of_lone_document(const ResourceContext& resource, const DecodedText& source);

}  // namespace octavo::checker
