#pragma once

#include <string>
#include <string_view>

#include "serve/shown_spine.hpp"

namespace octavo::serve {

/// Where the reader keeps its own files on a book's origin. No publication resource may be there.
inline constexpr std::string_view frame_script_path = "META-INF/octavo/frame.js";
inline constexpr std::string_view picture_page_path = "META-INF/octavo/picture";
inline constexpr std::string_view forget_path = "META-INF/octavo/forget";

/// A content document as the reader shows it: well-formed, with the reader's script before all
/// else, standard CSS for the prefixed, and handlers for its objects. Throws Error.
std::string framed_document(const ShownSpine& spine, std::string_view path);

/// An XHTML document that shows the image at `path` as a page.
std::string picture_page(std::string_view path);

}  // namespace octavo::serve
