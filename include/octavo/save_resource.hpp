#pragma once

#include <string_view>

#include "octavo/destination.hpp"
#include "octavo/publication.hpp"

namespace octavo {

/// Copies the resource at `path` to the file `destination.output`, whole or not at all.
OCTAVO_API void save_resource(const Publication& book, std::string_view path,
                              const Destination& destination);

}  // namespace octavo
