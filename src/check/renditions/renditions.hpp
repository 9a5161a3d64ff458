#pragma once

#include <span>

#include "check/facts.hpp"

namespace octavo::checker {

/// Multiple-Rendition Publications 1.1: container.xml, metadata.xml and the mapping document.
void check_multiple_renditions(const Book& book, std::span<const opf::Package> packages);
/// The CFIs among the references. `facts` runs parallel to the manifest.
void check_cfis(const Rendition& rendition, std::span<const Facts> facts);

}  // namespace octavo::checker
