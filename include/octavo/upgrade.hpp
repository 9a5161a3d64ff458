#pragma once

#include <filesystem>

#include "octavo/destination.hpp"
#include "octavo/error.hpp"
#include "octavo/export.hpp"
#include "octavo/limits.hpp"
#include "octavo/source.hpp"

namespace octavo {

/// Turns an EPUB 2 book into EPUB 3.3 with the same text at the same paths. The NCX and the guide
/// stay, for older reading systems. A book that is EPUB 3 already is not changed. Throws Error.
OCTAVO_API WriteResult upgrade(const std::filesystem::path& book, const Destination& destination,
                               const Limits& limits = {});
OCTAVO_API WriteResult upgrade(const Source& book, const Destination& destination,
                               const Limits& limits = {});

}  // namespace octavo
