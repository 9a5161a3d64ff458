#include <chrono>
#include <optional>
#include <string>
#include <utility>

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "publication/audio.hpp"
#include "publication/image.hpp"
#include "support/media_files.hpp"
#include "support/test_book.hpp"

namespace octavo::media {
namespace {

using namespace std::chrono_literals;
using test::big_endian_bytes;
using test::little_endian_bytes;
using test::mp3_frames;

auto media_stream(const std::string& bytes) {
  return container::stream_of(container::hold_bytes(bytes), 0, bytes.size());
}

std::string zeros(std::size_t count) { return big_endian_bytes(0, count); }

std::string box(const std::string& type, const std::string& contents) {
  return big_endian_bytes(8 + contents.size(), 4) + type + contents;
}

TEST(ImageInfo, ComesFromTheHeader) {
  const std::string webp = "RIFF....WEBP";
  const std::string extent = zeros(4) + big_endian_bytes(3, 4) + big_endian_bytes(2, 4);
  const std::pair<std::string, const char*> cases[] = {
      {test::png(), "image/png 1x1"},
      {test::png().substr(0, 20), "image/png 0x0"},
      {test::jpeg_header(300, 2), "image/jpeg 300x2"},
      {test::jpeg_header(300, 2).substr(0, 100), "image/jpeg 0x0"},
      {"GIF89a" + little_endian_bytes(0x020003, 7) + "!?\1?" + zeros(1) + "," + zeros(9),
       "image/gif 3x2"},
      {"GIF89a" + little_endian_bytes(0x020003, 7), "image/gif 0x0"},
      {webp + "VP8 " + zeros(10) + little_endian_bytes(0x020003, 4), "image/webp 3x2"},
      {webp + "VP8L" + zeros(5) + little_endian_bytes(0x4002, 4), "image/webp 3x2"},
      {webp + "VP8X" + zeros(8) + little_endian_bytes(0x01000002, 6), "image/webp 3x2"},
      {box("ftyp", "avif") + box("meta", zeros(4) + box("iprp", box("ipco", box("ispe", extent)))),
       "image/avif 3x2"},
      {"BM" + zeros(12) + little_endian_bytes(0x300000028, 8) + little_endian_bytes(0xFFFFFFFE, 4),
       "image/bmp 3x2"},
      {"\xFF\x0A", "image/jxl 0x0"},
      {"<svg/>", " 0x0"},
      {"", " 0x0"},
  };
  for (const auto& [bytes, expected] : cases) {
    const auto [format, width, height] = read_image_info(*media_stream(bytes));
    EXPECT_EQ(fmt::format("{} {}x{}", media_type_of(format), width, height), expected);
  }
}

std::optional<ClockTime> playing_time(const std::string& bytes) {
  return read_audio_duration(*media_stream(bytes), bytes.size());
}

TEST(AudioDuration, OfMp3WithAConstantBitRate) {
  EXPECT_EQ(playing_time(mp3_frames(100)), 2400ms);
  EXPECT_EQ(playing_time("ID3\3" + big_endian_bytes(0x100, 6) + zeros(128) + mp3_frames(2500)),
            60s);
}

TEST(AudioDuration, OfMp3WithAVariableBitRateAndStrayBytes) {
  EXPECT_EQ(playing_time(mp3_frames(500, 5) + "stray" + mp3_frames(2000) + "TAG"), 60s);
}

TEST(AudioDuration, TrustsAXingHeaderOnlyIfItFitsTheFile) {
  std::string file = mp3_frames(100);
  file.replace(
      36, 16,
      "Xing" + big_endian_bytes(3, 4) + big_endian_bytes(99, 4) + big_endian_bytes(9600, 4));
  EXPECT_EQ(playing_time(file), 2376ms);
  EXPECT_EQ(playing_time(file + file), 4800ms);
}

TEST(AudioDuration, OfMp4) {
  const std::string start = box("ftyp", "M4A ") + box("mdat", zeros(70000));
  const std::string scale = big_endian_bytes(600, 4);
  const auto file = [&](const std::string& header) {
    return start + box("moov", box("mvhd", header));
  };
  EXPECT_EQ(playing_time(file(zeros(12) + scale + big_endian_bytes(900, 4))), 1500ms);
  EXPECT_EQ(playing_time(file("\1" + zeros(19) + scale + big_endian_bytes(900, 8))), 1500ms);
  EXPECT_EQ(playing_time(file(zeros(12) + scale + zeros(4))), std::nullopt);
  EXPECT_EQ(playing_time(start), std::nullopt);
}

TEST(AudioDuration, OfOggOpus) {
  const auto page = [](std::uint64_t granule, const std::string& body) {
    return "OggS" + zeros(2) + little_endian_bytes(granule, 8) + zeros(12) + '\1' +
           static_cast<char>(body.size()) + body;
  };
  const std::string file =
      page(0, "OpusHead\1\2" + little_endian_bytes(312, 9)) + page(500, "a") + page(96312, "b");
  EXPECT_EQ(playing_time(file), 2s);
  EXPECT_EQ(playing_time(file + file), 4s);
  EXPECT_EQ(playing_time(page(0, "\1vorbis") + page(500, "a")), std::nullopt);
}

TEST(AudioDuration, IsUnknownForOtherBytes) {
  EXPECT_EQ(playing_time(""), std::nullopt);
  EXPECT_EQ(playing_time("ID3" + zeros(100000)), std::nullopt);
}

}  // namespace
}  // namespace octavo::media
