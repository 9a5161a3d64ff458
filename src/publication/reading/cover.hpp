#pragma once

#include "publication/reading/book.hpp"

namespace octavo::reading {

/// The cover image, however it is declared; null if it is not, and no one image is named as one.
const Resource* find_cover(const Book& book);

}  // namespace octavo::reading
