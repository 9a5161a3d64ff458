#pragma once

#include <cstdint>
#include <string_view>

#include "publication/image.hpp"
#include "publication/media_bytes.hpp"

// What a file is by its bytes, and whether all of it is there. Nothing is decoded: these follow the
// lengths that a format states, in constant memory.
namespace octavo::media {

/// The formats other than images that start with a signature.
enum class FileFormat : std::uint8_t {
  unknown,
  truetype,
  opentype,  ///< With PostScript outlines. With those of TrueType it is `truetype`.
  font_collection,
  woff,
  woff2,
  mp4,
  opus,
  ogg,  ///< With any other codec.
  wave,
  webm,
  pdf,
  webvtt,
};

/// The first 64 bytes are enough.
FileFormat file_format_of(std::string_view bytes);

/// `window` is at the start of a file of `size` bytes. True where the format cannot tell.
bool is_whole_file(Window& window, FileFormat format, std::uint64_t size);

/// The same for an image, from where read_image_info has left `window`.
bool is_whole_image(Window& window, const ImageInfo& image, std::uint64_t size);
/// From the start of the file.
bool is_whole_avif(Window& window, std::uint64_t size);

}  // namespace octavo::media
