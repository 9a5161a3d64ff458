#pragma once

#include <vector>

#include "octavo/navigation.hpp"
#include "publication/reading/book.hpp"

namespace octavo::reading {

/// The clips of the media overlay of `document` that are about it, in playing order.
std::vector<OverlayClip> read_timeline(const Book& book, const Resource& document);

}  // namespace octavo::reading
