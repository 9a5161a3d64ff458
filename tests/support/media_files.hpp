#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace octavo::test {

std::string big_endian_bytes(std::uint64_t number, std::size_t size);
std::string little_endian_bytes(std::uint64_t number, std::size_t size);

/// Silent MP3 frames of 24 ms each. The bit rate index is 1 for 32 kbit/s, or 5 for 64.
std::string mp3_frames(std::size_t count, int bit_rate_index = 1);

/// The header of a JPEG image.
std::string jpeg_header(std::uint16_t width, std::uint16_t height);
/// The same with a scan, and the end of the image.
std::string jpeg(std::uint16_t width, std::uint16_t height);

/// An OpenType font with one table.
std::string sfnt_font();

}  // namespace octavo::test
