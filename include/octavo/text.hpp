#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "octavo/publication.hpp"

namespace octavo {

/// The text of one content document, with an empty line between paragraphs. Scripts, styles and
/// ruby annotations are left out. A resource without text, such as an image, gives that of its
/// fallback, or none.
OCTAVO_API std::string plain_text(const Publication& book, std::string_view path);

/// Calls `take` with the text of each document of the spine, once and in reading order. A document
/// that is damaged beyond recovery is passed over, and listed among the book's recoveries.
OCTAVO_API void for_each_text(
    const Publication& book,
    const std::function<void(const SpineItem& item, std::string_view text)>& take);

}  // namespace octavo
