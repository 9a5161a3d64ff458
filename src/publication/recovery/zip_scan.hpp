#pragma once

#include "container/zip_format.hpp"
#include "publication/recovery/log.hpp"

namespace octavo::recovery {

/// A directory made from the local headers, for a ZIP file whose own is lost. An entry that is cut
/// off is logged and left out. Takes one pass over the file.
container::ZipDirectory rebuild_zip_directory(const container::ByteSource& file,
                                              const Limits& limits, Log& log);

}  // namespace octavo::recovery
