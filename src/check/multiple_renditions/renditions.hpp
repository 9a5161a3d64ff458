#pragma once

#include <span>

#include "check/context.hpp"

namespace octavo::checker {

/// Multiple-Rendition Publications 1.1: container.xml, metadata.xml and the mapping document.
void check_multiple_renditions(const BookContext& book, std::span<const opf::Package> packages);

}  // namespace octavo::checker
