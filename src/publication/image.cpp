#include "publication/image.hpp"

#include <array>
#include <bit>
#include <cstdlib>

#include "base/byte_order.hpp"
#include "base/strings.hpp"
#include "publication/media_bytes.hpp"

namespace octavo::media {
namespace {

using namespace std::string_view_literals;

struct ImageNames {
  std::string_view media_type;
  std::string_view extension;
};

/// In the order of ImageFormat.
constexpr std::array<ImageNames, 9> image_names{{
    {"", ""},
    {"image/gif", "gif"},
    {"image/jpeg", "jpg"},
    {"image/png", "png"},
    {"image/webp", "webp"},
    {"image/avif", "avif"},
    {"image/jxl", "jxl"},
    {"image/bmp", "bmp"},
    {"image/tiff", "tif"},
}};

struct Pixels {
  std::uint64_t width = 0;
  std::uint64_t height = 0;
};

/// ITU-T T.81 §B.1: segments follow each other up to a start of frame.
Pixels jpeg_pixels(Window& window) {
  int steps_left = 1 << 20;  // A file that is all stray bytes is not read to its end.
  for (auto bytes = window.peek(9); bytes.size() == 9 && steps_left > 0;
       bytes = window.peek(9), --steps_left) {
    const std::uint64_t marker = big_endian(bytes, 1, 1);
    const bool is_table = marker == 0xC4 || marker == 0xC8 || marker == 0xCC;
    const bool has_length = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD9);
    if (bytes.front() != '\xFF' || !has_length) {
      window.skip(1);  // Decoders pass over padding and stray bytes.
    } else if (marker <= 0xCF && !is_table) {
      return {big_endian(bytes, 7, 2), big_endian(bytes, 5, 2)};
    } else if (marker == 0xDA) {
      break;
    } else {
      window.skip(2 + big_endian(bytes, 2, 2));
    }
  }
  return {};
}

/// GIF89a §18 to §23: a colour table and extensions come before the first image.
Pixels gif_pixels(Window& window) {
  const std::string_view screen = window.peek(13);
  const Pixels pixels{little_endian(screen, 6, 2), little_endian(screen, 8, 2)};
  const std::uint64_t flags = big_endian(screen, 10, 1);
  window.skip(13 + (flags >= 0x80 ? std::uint64_t{6} << (flags & 7) : 0));
  while (window.peek(1) == "!") {
    window.skip(2);
    while (const std::uint64_t size = big_endian(window.peek(1), 0, 1)) window.skip(1 + size);
    window.skip(1);
  }
  const std::string_view image = window.peek(10);
  if (image.size() < 10 || !image.starts_with(',')) return {};
  if (pixels.width != 0 && pixels.height != 0) return pixels;
  return {little_endian(image, 5, 2), little_endian(image, 7, 2)};
}

/// PNG §11.2.1.
Pixels png_pixels(std::string_view header) {
  const std::uint64_t depth = big_endian(header, 24, 1);
  if (!from(header, 12).starts_with("IHDR") || !std::has_single_bit(depth) || depth > 16) return {};
  return {big_endian(header, 16, 4), big_endian(header, 20, 4)};
}

/// RFC 9649 §2.5 to §2.7.
Pixels webp_pixels(std::string_view header) {
  const std::string_view chunk = from(header, 12).substr(0, 4);
  if (chunk == "VP8 ") {
    return {little_endian(header, 26, 2) & 0x3FFF, little_endian(header, 28, 2) & 0x3FFF};
  }
  if (chunk == "VP8L" && header.size() >= 25) {
    const std::uint64_t bits = little_endian(header, 21, 4);
    return {(bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1};
  }
  if (chunk == "VP8X" && header.size() >= 30) {
    return {little_endian(header, 24, 3) + 1, little_endian(header, 27, 3) + 1};
  }
  return {};
}

/// The first spatial extent among the item properties (ISO/IEC 23008-12 §6.5.3).
Pixels avif_pixels(Window& window) {
  if (!window.enter_box("meta")) return {};
  window.skip(4);
  if (!window.enter_box("iprp") || !window.enter_box("ipco") || !window.enter_box("ispe"))
    return {};
  const std::string_view extent = window.peek(12);
  return {big_endian(extent, 4, 4), big_endian(extent, 8, 4)};
}

Pixels bmp_pixels(std::string_view header) {
  if (little_endian(header, 14, 4) == 12) {
    return {little_endian(header, 18, 2), little_endian(header, 20, 2)};
  }
  // The height is negative when the rows run from the top.
  const std::int64_t height = static_cast<std::int32_t>(little_endian(header, 22, 4));
  return {little_endian(header, 18, 4), static_cast<std::uint64_t>(std::abs(height))};
}

Pixels pixels_of(ImageFormat format, Window& window) {
  const std::string_view header = window.peek(32);
  switch (format) {
    case ImageFormat::gif:
      return gif_pixels(window);
    case ImageFormat::png:
      return png_pixels(header);
    case ImageFormat::jpeg:
      return jpeg_pixels(window);
    case ImageFormat::webp:
      return webp_pixels(header);
    case ImageFormat::avif:
      return avif_pixels(window);
    case ImageFormat::bmp:
      return bmp_pixels(header);
    default:
      return {};
  }
}

}  // namespace

std::string_view media_type_of(ImageFormat format) {
  return image_names.at(static_cast<std::size_t>(format)).media_type;
}

std::string_view usual_extension_of(ImageFormat format) {
  return image_names.at(static_cast<std::size_t>(format)).extension;
}

ImageFormat image_format_of(std::string_view bytes) {
  const auto has = [&](std::size_t at, std::string_view mark) {
    return from(bytes, at).starts_with(mark);
  };
  if (has(0, "\xFF\xD8\xFF")) return ImageFormat::jpeg;
  if (has(0, "\x89PNG\r\n\x1A\n")) return ImageFormat::png;
  if (has(0, "GIF87a") || has(0, "GIF89a")) return ImageFormat::gif;
  if (has(0, "RIFF") && has(8, "WEBP")) return ImageFormat::webp;
  if (has(4, "ftypavis") || (has(4, "ftyp") && contains(bytes.substr(8, 24), "avif"))) {
    return ImageFormat::avif;
  }
  if (has(0, "\xFF\x0A") || has(4, "JXL \r\n\x87\n")) return ImageFormat::jpeg_xl;
  if (has(0, "BM") && has(15, "\0\0\0"sv)) return ImageFormat::bmp;
  if (has(0, "II*\0"sv) || has(0, "MM\0*"sv)) return ImageFormat::tiff;
  return ImageFormat::unknown;
}

ImageInfo read_image_info(container::Stream& stream) {
  Window window(stream);
  return read_image_info(window);
}

ImageInfo read_image_info(Window& window) {
  const ImageFormat format = image_format_of(window.peek(32));
  const auto [width, height] = pixels_of(format, window);
  if (width == 0 || height == 0) return {format};
  return {format, static_cast<std::uint32_t>(width), static_cast<std::uint32_t>(height)};
}

}  // namespace octavo::media
