#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "octavo/metadata.hpp"
#include "octavo/resource.hpp"
#include "publication/package.hpp"
#include "publication/reading/archive.hpp"

// The rendering properties of EPUB 3.3 §8.
namespace octavo::reading {

/// What a book tells Apple's readers in its display options, or Amazon's in a meta element of EPUB
/// 2, under a name such as "fixed-layout"; or empty.
std::string vendor_option(const Archive& archive, const opf::Package& package,
                          std::string_view name);

/// From the metadata, else from what Apple's and Amazon's readers took for fixed layout before it.
Presentation book_presentation(const Archive& archive, const opf::Package& package);

/// As the spine says, else as is usual for the book's language.
Direction page_progression(const opf::Package& package, std::string_view language);

/// From the viewport of an XHTML document, the viewBox or size of an SVG one, or an image's header.
std::optional<PageSize> page_size(const Archive& archive, const Resource& resource);

}  // namespace octavo::reading
