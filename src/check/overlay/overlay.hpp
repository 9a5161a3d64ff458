#pragma once

#include <span>

#include "base/encoding.hpp"
#include "check/facts.hpp"
#include "check/grammar/grammar.hpp"
#include "check/overlay/overlay_facts.hpp"

namespace octavo::checker {

/// EPUB 3.3 §9.2.2.
const grammar::Grammar& overlay_grammar();

void check_overlay(const ResourceContext& resource, const DecodedText& source, Facts& facts);

/// Overlays against their text, their audio and the package. `facts` runs parallel to the manifest.
void check_across_overlays(const RenditionContext& rendition, std::span<const Facts> facts);

}  // namespace octavo::checker
