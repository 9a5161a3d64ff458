#pragma once

#include <vector>

#include "octavo/metadata.hpp"
#include "publication/reading/book.hpp"

namespace octavo::reading {

Metadata read_metadata(const Book& book);
std::vector<Collection> read_collections(const Book& book);

}  // namespace octavo::reading
