#include "publication/extensions.hpp"

#include <array>
#include <utility>

#include "base/strings.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::media_type {

std::string_view by_extension(std::string_view path) {
  static constexpr auto types = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"xhtml", xhtml},
      {"html", xhtml},
      {"htm", xhtml},
      {"xht", xhtml},
      {"css", css},
      {"jpg", "image/jpeg"},
      {"jpeg", "image/jpeg"},
      {"png", "image/png"},
      {"gif", "image/gif"},
      {"webp", "image/webp"},
      {"avif", "image/avif"},
      {"jxl", "image/jxl"},
      {"svg", svg},
      {"otf", "font/otf"},
      {"ttf", "font/ttf"},
      {"woff", "font/woff"},
      {"woff2", "font/woff2"},
      {"mp3", "audio/mpeg"},
      {"m4a", "audio/mp4"},
      {"opus", "audio/ogg; codecs=opus"},
      {"ogg", "audio/ogg"},
      {"mp4", "video/mp4"},
      {"m4v", "video/mp4"},
      {"webm", "video/webm"},
      {"js", "application/javascript"},
      {"mjs", "application/javascript"},
      {"json", "application/json"},
      {"smil", smil},
      {"ncx", ncx},
      {"opf", package},
      {"pls", "application/pls+xml"},
      {"vtt", "text/vtt"},
      {"xml", "application/xml"},
      {"txt", "text/plain"},
      {"pdf", "application/pdf"},
  });
  for (const auto& [extension, type] : types) {
    if (equals_ignoring_case(extension_of(path), extension)) return type;
  }
  return unknown;
}

}  // namespace octavo::media_type
