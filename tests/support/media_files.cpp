#include "support/media_files.hpp"

#include <algorithm>

namespace octavo::test {

std::string little_endian_bytes(std::uint64_t number, std::size_t size) {
  std::string bytes;
  for (; bytes.size() < size; number >>= 8) bytes += static_cast<char>(number & 0xFF);
  return bytes;
}

std::string big_endian_bytes(std::uint64_t number, std::size_t size) {
  std::string bytes = little_endian_bytes(number, size);
  std::ranges::reverse(bytes);
  return bytes;
}

std::string mp3_frames(std::size_t count, int bit_rate_index) {
  std::string frame{'\xFF', '\xFB', static_cast<char>(bit_rate_index << 4 | 4)};
  frame.resize(bit_rate_index == 1 ? 96 : 192);
  std::string frames;
  while (count-- > 0) frames += frame;
  return frames;
}

std::string jpeg_header(std::uint16_t width, std::uint16_t height) {
  const std::string comment = "\xFF\xFE" + big_endian_bytes(5002, 2) + std::string(5000, '\xC0');
  return "\xFF\xD8" + comment + "\xFF\xFF\xC2" + big_endian_bytes(11, 2) + '\x08' +
         big_endian_bytes(height, 2) + big_endian_bytes(width, 2) + "\x01\x01\x11" + '\0';
}

std::string jpeg(std::uint16_t width, std::uint16_t height) {
  return jpeg_header(width, height) + "\xFF\xDA" + big_endian_bytes(8, 2) + std::string(40, '\1') +
         "\xFF\xD9";
}

std::string sfnt_font() {
  return "OTTO" + big_endian_bytes(1, 2) + std::string(6, '\0') + "CFF " + big_endian_bytes(0, 4) +
         big_endian_bytes(28, 4) + big_endian_bytes(100, 4) + std::string(100, 'f');
}

}  // namespace octavo::test
