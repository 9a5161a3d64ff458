#pragma once

#include <optional>

#include "content/locator.hpp"
#include "syntax/cfi.hpp"

namespace octavo::content {

/// Goes on from the end of `path` to `spot`, asserting the id of each element that has one. The
/// steps start at `from`, which is the document's root or another element around the spot.
void append_steps(cfi::Path& path, const IndexedDocument& document, const xml::Element& from,
                  const Spot& spot);

/// Ends `path` with the offsets of `place`. `unopened` says that its last step only refers to the
/// file of that place.
void append_offset(cfi::Path& path, const Place& place, bool unopened);

/// No value for a file that is not in the spine. Throws Error if the file has no such place.
std::optional<cfi::Path> path_to(Locator& locator, Place place);

}  // namespace octavo::content
