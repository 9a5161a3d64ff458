#include "publication/file_format.hpp"

#include <algorithm>
#include <cstddef>

#include "base/byte_order.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "container/inflate.hpp"

namespace octavo::media {
namespace {

/// A file of more parts than this gets the benefit of the doubt, which bounds the time.
constexpr int most_parts = 1 << 20;
constexpr std::size_t scan_block = 16384;

/// ITU-T T.81 §B.2.1: segments up to a scan, and after that the end of the image.
bool reaches_jpeg_end(Window& window) {
  for (int parts = 0; parts < most_parts; ++parts) {
    const std::string_view segment = window.peek(4);
    if (segment.size() < 4 || segment.starts_with("\xFF\xD9")) return false;
    if (segment.starts_with("\xFF\xDA")) break;
    const bool is_padding = segment[0] != '\xFF' || segment[1] == '\xFF' || segment[1] == '\0';
    window.skip(is_padding ? 1 : 2 + big_endian(segment, 2, 2));
  }
  for (auto block = window.peek(scan_block); block.size() > 1; block = window.peek(scan_block)) {
    if (contains(block, "\xFF\xD9")) return true;
    window.skip(block.size() - 1);
  }
  return false;
}

/// Passes over `count` bytes and the checksum that follows them.
bool passes_png_checksum(Window& window, std::uint64_t count) {
  std::uint32_t crc = 0;
  while (count > 0) {
    const std::string_view block = window.peek(std::min<std::uint64_t>(count, scan_block));
    if (block.empty()) return false;
    crc = container::crc_of(block, crc);
    count -= block.size();
    window.skip(block.size());
  }
  const bool matches = big_endian(window.peek(4), 0, 4) == crc;
  window.skip(4);
  return matches;
}

/// PNG §5.3 and §5.6. Decoders forgive a wrong checksum only in a chunk that they can do without.
bool reaches_png_end(Window& window) {
  window.skip(8);
  bool has_data = false;
  for (int parts = 0; parts < most_parts; ++parts) {
    const std::string_view chunk = window.peek(12);
    if (chunk.size() < 12) return false;
    const std::uint64_t length = big_endian(chunk, 0, 4);
    const std::string_view type = chunk.substr(4, 4);
    if (type == "IEND") return has_data;
    has_data = has_data || type == "IDAT";
    const bool is_critical = type[0] != to_lower(type[0]);
    window.skip(is_critical ? 4 : 12 + length);
    if (is_critical && !passes_png_checksum(window, 4 + length)) return false;
  }
  return true;
}

/// GIF89a §15 and §20 to §27: images and extensions, each a chain of blocks, up to the trailer.
bool reaches_gif_end(Window& window) {
  bool in_chain = false;
  for (int parts = 0; parts < most_parts; ++parts) {
    const std::string_view next = window.peek(10);
    if (next.empty()) return false;
    if (in_chain || next[0] == '\0') {
      in_chain = next[0] != '\0';
      window.skip(1 + big_endian(next, 0, 1));
      continue;
    }
    if (next[0] != ',' && next[0] != '!') return next[0] == ';';
    const std::uint64_t flags = big_endian(next, 9, 1);
    const std::uint64_t colours = flags >= 0x80 ? std::uint64_t{6} << (flags & 7) : 0;
    window.skip(next[0] == '!' ? 2 : 11 + colours);
    in_chain = true;
  }
  return true;
}

bool riff_fits(Window& window, std::uint64_t size) {
  return 8 + little_endian(window.peek(8), 4, 4) <= size;
}

/// ISO/IEC 14496-12 §4.2: each box ends within the file, and one has the type that is `needed`.
bool boxes_fit(Window& window, std::uint64_t size, std::string_view needed) {
  bool found = false;
  for (int parts = 0; parts < most_parts; ++parts) {
    const std::string_view box = window.peek(16);
    if (box.size() < 8) return found;
    found = found || box.substr(4, 4) == needed;
    const std::uint64_t stated = big_endian(box, 0, 4);
    if (stated == 0) return found;  // It reaches to the end of the file.
    const std::uint64_t length = stated == 1 ? big_endian(box, 8, 8) : stated;
    if (length < 8 || length > size - std::min(size, window.position())) return false;
    window.skip(length);
  }
  return true;
}

/// RFC 3533 §6.
bool ogg_pages_fit(Window& window, std::uint64_t size) {
  constexpr std::size_t fixed_size = 27;
  for (int parts = 0; parts < most_parts; ++parts) {
    const std::string_view page = window.peek(fixed_size + 255);
    if (!page.starts_with("OggS")) break;
    const std::size_t segments = big_endian(page, fixed_size - 1, 1);
    std::uint64_t length = fixed_size + segments;
    for (const char segment : from(page, fixed_size).substr(0, segments))
      length += static_cast<unsigned char>(segment);
    window.skip(length);
  }
  return window.position() <= size;
}

/// OpenType, "Table directory".
bool font_tables_fit(Window& window, std::uint64_t size) {
  const std::size_t end = 12 + 16 * big_endian(window.peek(6), 4, 2);
  const std::string_view directory = window.peek(end);
  if (end == 12 || directory.size() < end) return false;
  for (std::size_t record = 12; record < end; record += 16) {
    if (big_endian(directory, record + 8, 4) + big_endian(directory, record + 12, 4) > size)
      return false;
  }
  return true;
}

/// WOFF 1.0 §4 and WOFF 2.0 §3.2 both state the length of the file, and the number of tables.
bool woff_fits(Window& window, std::uint64_t size) {
  const std::string_view header = window.peek(44);
  return header.size() == 44 && big_endian(header, 8, 4) <= size && big_endian(header, 12, 2) > 0;
}

}  // namespace

FileFormat file_format_of(std::string_view bytes) {
  using namespace std::string_view_literals;
  using enum FileFormat;
  const std::string_view start = bytes.substr(0, 4);
  if (start == "\0\1\0\0"sv || start == "true") return truetype;
  if (start == "OTTO") return opentype;
  if (start == "ttcf") return font_collection;
  if (start == "wOFF") return woff;
  if (start == "wOF2") return woff2;
  if (start == "OggS") return from(bytes, 28).starts_with("OpusHead") ? opus : ogg;
  if (start == "RIFF" && from(bytes, 8).starts_with("WAVE")) return wave;
  if (start == "\x1A\x45\xDF\xA3") return webm;
  if (is_one_of(from(bytes, 4).substr(0, 4), {"ftyp", "moov", "mdat", "free", "wide"})) return mp4;
  if (without_byte_order_mark(bytes).starts_with("WEBVTT")) return webvtt;
  return contains(bytes, "%PDF-") ? pdf : unknown;
}

bool is_whole_file(Window& window, FileFormat format, std::uint64_t size) {
  switch (format) {
    case FileFormat::truetype:
    case FileFormat::opentype:
      return font_tables_fit(window, size);
    case FileFormat::woff:
    case FileFormat::woff2:
      return woff_fits(window, size);
    case FileFormat::mp4:
      return boxes_fit(window, size, "moov");
    case FileFormat::opus:
    case FileFormat::ogg:
      return ogg_pages_fit(window, size);
    default:
      return true;
  }
}

bool is_whole_image(Window& window, const ImageInfo& image, std::uint64_t size) {
  switch (image.format) {
    case ImageFormat::jpeg:
      return reaches_jpeg_end(window);
    case ImageFormat::png:
      return reaches_png_end(window);
    case ImageFormat::gif:
      return reaches_gif_end(window);
    case ImageFormat::webp:
      return image.width > 0 && riff_fits(window, size);
    case ImageFormat::bmp:
      return image.width > 0 && little_endian(window.peek(6), 2, 4) <= size;
    default:
      return true;
  }
}

bool is_whole_avif(Window& window, std::uint64_t size) { return boxes_fit(window, size, "meta"); }

}  // namespace octavo::media
