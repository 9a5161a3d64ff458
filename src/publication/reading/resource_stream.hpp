#pragma once

#include <memory>

#include "octavo/publication.hpp"
#include "publication/reading/archive.hpp"

namespace octavo::reading {

/// Throws Error if the resource is remote or encrypted.
std::unique_ptr<ResourceStream> open_resource(std::shared_ptr<const Archive> archive,
                                              const Resource& resource, ByteRange range);

}  // namespace octavo::reading
