#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "publication/reading/book.hpp"

// What a page shows, for telling whether it is the cover.
namespace octavo::reading {

/// Whether it is an image in the book.
bool is_picture(const Resource* resource);

enum class Extent {
  spacer,    ///< One pixel wide or high.
  ornament,  ///< Tiny, or a narrow strip.
  picture,   ///< Any other, and one whose size is not known.
};

/// By the header of the image.
Extent extent_of(const Archive& archive, const Resource& image);

struct PagePictures {
  std::vector<const Resource*> pictures;  ///< Each once, without spacers.
  std::string text;
  bool is_marked_as_cover = false;  ///< By an epub:type or a role.
};

PagePictures read_pictures(const Book& book, const xml::Element& root, std::string_view path);
/// For a page that is read on a mere guess: its faults are neither logged nor thrown.
PagePictures read_pictures_quietly(const Book& book, const Resource& page);

}  // namespace octavo::reading
