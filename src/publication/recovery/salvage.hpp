#pragma once

#include <memory>

#include "container/container.hpp"
#include "octavo/source.hpp"
#include "publication/recovery/log.hpp"

// Opens a book whose container is damaged or misshapen. Entry names come out as they were meant:
// in UTF-8, with forward slashes, and from the book's own root. A ZIP file always comes out as an
// container::ZipArchive, so its entries can be copied still compressed.
namespace octavo::recovery {

/// A ZIP file, at a path or in memory, or a folder. Throws Error if nothing can be saved.
std::unique_ptr<container::Container> salvage(const Source& book, const Limits& limits, Log& log);
std::unique_ptr<container::Container> salvage_zip(const container::SharedBytes& file,
                                                  const Limits& limits, Log& log);

}  // namespace octavo::recovery
