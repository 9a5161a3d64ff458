#pragma once

#include <memory>

#include "container/byte_source.hpp"
#include "container/container.hpp"
#include "octavo/source.hpp"

// All of it throws Error.
namespace octavo::container {

bool is_unpacked(const Source& book);

/// The bytes of a book that is not unpacked.
SharedBytes bytes_of(const Source& book);

/// A folder or a ZIP file, as it is.
std::unique_ptr<Container> open_source(const Source& book, const Limits& limits);

}  // namespace octavo::container
