#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "octavo/publication.hpp"

namespace octavo {

struct TextOptions {
  bool keep_hidden = false;  ///< Keep what an attribute or a style hides from the reader.
};

/// The text of one content document, with an empty line between paragraphs. Scripts, styles, ruby
/// annotations and what is hidden are left out, and a formula is its alttext or written on one
/// line. A resource without text, such as an image, gives that of its fallback, or none.
OCTAVO_API std::string plain_text(const Publication& book, std::string_view path);
OCTAVO_API std::string plain_text(const Publication& book, std::string_view path,
                                  const TextOptions& options);

/// Calls `take` with the text of each document of the spine, once and in reading order. A document
/// that is damaged beyond recovery is passed over, and listed among the book's recoveries.
OCTAVO_API void for_each_text(
    const Publication& book,
    const std::function<void(const SpineItem& item, std::string_view text)>& take);
OCTAVO_API void for_each_text(
    const Publication& book, const TextOptions& options,
    const std::function<void(const SpineItem& item, std::string_view text)>& take);

}  // namespace octavo
