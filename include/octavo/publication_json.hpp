#pragma once

#include <string>
#include <string_view>

#include "octavo/batch.hpp"
#include "octavo/publication.hpp"

// A book as JSON. In Readium's formats a resource's href is its path, percent-encoded, so they are
// to be served from the same URL as the container's root.
namespace octavo {

/// The whole model, as `octavo info --format json` prints it.
OCTAVO_API std::string info_json(const Publication& book);
/// The same with the key "input" first, for one of many books.
OCTAVO_API std::string info_json(const Publication& book, std::string_view input);
/// What stands in its place for a book that cannot be opened: "input" and "error".
OCTAVO_API std::string info_json(const Unchecked& unopened);

/// The Readium Web Publication Manifest. With `self_url` it links to itself, and to the positions
/// list as "positions.json" beside it.
OCTAVO_API std::string readium_manifest(const Publication& book, std::string_view self_url = {});

/// Readium's positions list: one for each fixed page, and for each 1,024 bytes that another
/// document takes in the ZIP file.
OCTAVO_API std::string readium_positions(const Publication& book);

}  // namespace octavo
