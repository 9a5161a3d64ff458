#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "check/context.hpp"
#include "check/overlay/overlay_facts.hpp"
#include "check/profiles/profile_facts.hpp"
#include "syntax/href.hpp"

namespace octavo::checker {

/// What a document does with the thing that it refers to.
enum class Use : std::uint8_t {
  generic,
  hyperlink,
  stylesheet,
  image,
  font,
  audio,
  video,
  track,
  overlay_text,
  region,
  search_key,
};

struct Reference {
  Use use = Use::generic;
  Href target;
  Span span;
};

/// What the one pass over a resource leaves behind for the rules that compare resources.
struct Facts {
  std::vector<Reference> references;
  OverlayFacts overlay;
  ProfileFacts profile;
};

/// Judges `url` as it is written, and records where it leads.
void add_reference(const Resource& resource, Facts& facts, Use use, std::string_view url,
                   Span span);

}  // namespace octavo::checker
