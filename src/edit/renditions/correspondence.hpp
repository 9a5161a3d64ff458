#pragma once

#include <span>
#include <string>
#include <vector>

#include "octavo/publication.hpp"

namespace octavo::edit {

/// One place as each rendition has it, in their order. A CFI is a fragment of the package document.
using Correspondence = std::vector<Target>;

/// The places that all `renditions` have, going by their ids, page lists and tables of contents,
/// as CFIs in the reading order of the first.
std::vector<Correspondence> find_correspondences(std::span<const Publication> renditions);

}  // namespace octavo::edit
