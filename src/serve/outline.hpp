#pragma once

#include <cstddef>

#include "octavo/place.hpp"
#include "octavo/search.hpp"
#include "report/json.hpp"
#include "serve/origins.hpp"
#include "serve/shown_spine.hpp"

// A rendition as the page needs it. web/src/page/api.ts has the same shapes.
namespace octavo::serve {

/// Titles, spine, spreads and navigation of the rendition with this index.
report::Json outline_json(const ShownSpine& spine, std::size_t rendition, const Origins& origins);

/// The clips that read an item aloud.
report::Json overlay_json(const ShownSpine& spine, std::size_t rendition, std::size_t item);

/// These are null for a file that is not in the spine.
report::Json place_json(const ShownSpine& spine, const Target& target);
report::Json place_json(const ShownSpine& spine, const Place& place);

report::Json matches_json(const ShownSpine& spine, const SearchResults& results);

}  // namespace octavo::serve
