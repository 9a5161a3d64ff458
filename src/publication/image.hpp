#pragma once

#include <cstdint>
#include <string_view>

#include "container/stream.hpp"
#include "publication/media_bytes.hpp"

namespace octavo::media {

enum class ImageFormat { unknown, gif, jpeg, png, webp, avif, jpeg_xl, bmp, tiff };

/// Such as "image/jpeg" and "jpg". Empty for ImageFormat::unknown.
std::string_view media_type_of(ImageFormat format);
std::string_view usual_extension_of(ImageFormat format);

/// Goes by the signature, for which the first 32 bytes are enough. SVG is XML, and unknown here.
ImageFormat image_format_of(std::string_view bytes);

struct ImageInfo {
  ImageFormat format = ImageFormat::unknown;
  /// In pixels as stored. Both are 0 if the header is damaged, and for JPEG XL and TIFF.
  std::uint32_t width = 0;
  std::uint32_t height = 0;
};

/// Reads no further than the header.
ImageInfo read_image_info(container::Stream& stream);
/// Leaves `window` at the frame header of a JPEG, at the first image of a GIF, somewhere in an
/// AVIF, and at the start of any other.
ImageInfo read_image_info(Window& window);

}  // namespace octavo::media
