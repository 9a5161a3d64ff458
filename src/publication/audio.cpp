#include "publication/audio.hpp"

#include <array>
#include <chrono>
#include <string_view>
#include <utility>

#include "base/byte_order.hpp"
#include "publication/media_bytes.hpp"

namespace octavo::media {
namespace {

double quotient(std::uint64_t count, std::uint64_t per_second) {
  return static_cast<double>(count) / static_cast<double>(per_second);
}

/// The header of a frame of MPEG audio layer III (ISO/IEC 11172-3 §2.4.2.3, 13818-3 §2.4.2.3).
struct Mp3Frame {
  std::uint64_t bit_rate = 0;
  std::uint64_t sample_rate = 0;
  std::uint64_t samples = 0;
  std::size_t size = 0;
  std::size_t data_offset = 0;  ///< Past the side information.
};

std::optional<Mp3Frame> mp3_frame_at(std::string_view bytes) {
  constexpr std::array<std::uint16_t, 16> mpeg1_rates{0,   32,  40,  48,  56,  64,  80,  96,
                                                      112, 128, 160, 192, 224, 256, 320, 0};
  constexpr std::array<std::uint16_t, 16> mpeg2_rates{0,  8,  16, 24,  32,  40,  48,  56,
                                                      64, 80, 96, 112, 128, 144, 160, 0};
  constexpr std::array<std::uint16_t, 4> sample_rates{44100, 48000, 32000, 0};
  constexpr std::array<std::uint16_t, 4> divisor_of_version{4, 0, 2, 1};

  const std::uint64_t header = big_endian(bytes, 0, 4);
  const std::uint64_t divisor = divisor_of_version[header >> 19 & 3];
  if ((header & 0xFFE60000) != 0xFFE20000 || divisor == 0) return std::nullopt;
  const bool mpeg1 = divisor == 1;
  const bool mono = (header >> 6 & 3) == 3;
  Mp3Frame frame;
  frame.bit_rate = std::uint64_t{1000} * (mpeg1 ? mpeg1_rates : mpeg2_rates)[header >> 12 & 15];
  frame.sample_rate = sample_rates[header >> 10 & 3] / divisor;
  if (frame.bit_rate == 0 || frame.sample_rate == 0) return std::nullopt;
  frame.samples = mpeg1 ? 1152 : 576;
  frame.size = frame.samples / 8 * frame.bit_rate / frame.sample_rate + (header >> 9 & 1);
  frame.data_offset = mpeg1 != mono ? (mpeg1 ? 36 : 13) : 21;
  return frame;
}

void skip_id3_tags(Window& window) {
  for (auto tag = window.peek(10); tag.size() == 10 && tag.starts_with("ID3");
       tag = window.peek(10)) {
    std::uint64_t size = 0;
    for (const char byte : tag.substr(6)) size = size << 7 | (static_cast<unsigned>(byte) & 0x7F);
    window.skip(10 + size);
  }
}

/// Moves to the next frame. Among stray bytes, a header counts only if another follows its frame.
std::optional<Mp3Frame> find_mp3_frame(Window& window) {
  constexpr int most_stray_bytes = 65536;
  for (int stray = 0; stray < most_stray_bytes && !window.peek(1).empty(); ++stray) {
    skip_id3_tags(window);
    const auto frame = mp3_frame_at(window.peek(4));
    if (frame && mp3_frame_at(from(window.peek(frame->size + 4), frame->size))) return frame;
    window.skip(1);
  }
  return std::nullopt;
}

/// What a Xing, Info or VBRI header in the first frame says, if it also has the size about right:
/// files that were cut or joined keep a stale one.
std::optional<double> declared_mp3_seconds(const Mp3Frame& frame, std::string_view bytes,
                                           std::uint64_t size) {
  std::uint64_t frames = 0;
  std::uint64_t declared_size = 0;
  const std::string_view xing = from(bytes, frame.data_offset);
  if ((xing.starts_with("Xing") || xing.starts_with("Info")) && (big_endian(xing, 4, 4) & 3) == 3) {
    frames = big_endian(xing, 8, 4);
    declared_size = big_endian(xing, 12, 4);
  } else if (const std::string_view vbri = from(bytes, 36); vbri.starts_with("VBRI")) {
    declared_size = big_endian(vbri, 10, 4);
    frames = big_endian(vbri, 14, 4);
  }
  constexpr std::uint64_t slack = 2048;
  if (frames == 0 || declared_size > size + slack || size > declared_size + slack) {
    return std::nullopt;
  }
  return quotient(frames * frame.samples, frame.sample_rate);
}

std::optional<double> mp3_seconds(Window& window, std::uint64_t size) {
  const auto first = find_mp3_frame(window);
  if (!first || window.position() > size) return std::nullopt;
  const std::uint64_t audio_size = size - window.position();
  if (const auto declared = declared_mp3_seconds(*first, window.peek(first->size), audio_size)) {
    return declared;
  }
  // A bit rate that holds for this long is constant, and the rest need not be read.
  constexpr double proof_of_constant_rate = 30;
  bool constant = true;
  double seconds = 0;
  for (auto frame = first; frame;) {
    constant = constant && frame->bit_rate == first->bit_rate;
    if (constant && seconds > proof_of_constant_rate) {
      return quotient(audio_size * 8, first->bit_rate);
    }
    seconds += quotient(frame->samples, frame->sample_rate);
    window.skip(frame->size);
    frame = mp3_frame_at(window.peek(4));
    if (!frame) frame = find_mp3_frame(window);
  }
  return seconds;
}

/// ISO/IEC 14496-12 §8.2.2. A fragmented file leaves the duration 0 or unknown.
std::optional<double> mp4_seconds(Window& window) {
  if (!window.enter_box("moov") || !window.enter_box("mvhd")) return std::nullopt;
  const std::string_view header = window.peek(32);
  const std::size_t width = header.starts_with('\1') ? 8 : 4;
  const std::uint64_t scale = big_endian(header, 4 + 2 * width, 4);
  const std::uint64_t duration = big_endian(header, 8 + 2 * width, width);
  if (scale == 0 || duration == 0 || duration == 0xFFFFFFFF) return std::nullopt;
  return quotient(duration, scale);
}

/// RFC 7845 §4: the last granule position of each chained stream, less its pre-skip.
std::optional<double> opus_seconds(Window& window) {
  constexpr std::size_t fixed_size = 27;
  constexpr std::size_t enough = fixed_size + 255 + 12;
  std::uint64_t earlier_samples = 0;
  std::uint64_t samples = 0;
  std::uint64_t pre_skip = 0;
  std::optional<std::uint64_t> opus_serial;
  for (auto page = window.peek(enough); page.starts_with("OggS"); page = window.peek(enough)) {
    const std::string_view lacing = from(page, fixed_size).substr(0, big_endian(page, 26, 1));
    const std::string_view body = from(page, fixed_size + lacing.size());
    const std::uint64_t granule = little_endian(page, 6, 8);
    const std::uint64_t serial = little_endian(page, 14, 4);
    if (body.starts_with("OpusHead")) {
      earlier_samples += std::exchange(samples, 0);
      pre_skip = little_endian(body, 10, 2);
      opus_serial = serial;
    } else if (serial == opus_serial && granule != ~std::uint64_t{0} && granule > pre_skip) {
      samples = granule - pre_skip;
    }
    std::uint64_t size = fixed_size + lacing.size();
    for (const char segment : lacing) size += static_cast<unsigned char>(segment);
    window.skip(size);
  }
  if (!opus_serial) return std::nullopt;
  return quotient(earlier_samples + samples, 48000);
}

std::optional<double> audio_seconds(Window& window, std::uint64_t size) {
  const std::string_view start = window.peek(8);
  if (start.starts_with("OggS")) return opus_seconds(window);
  if (from(start, 4) == "ftyp") return mp4_seconds(window);
  const bool is_mp3 = start.starts_with("ID3") || start.starts_with('\0') || mp3_frame_at(start);
  return is_mp3 ? mp3_seconds(window, size) : std::nullopt;
}

}  // namespace

bool finds_mp3_audio(Window& window) { return find_mp3_frame(window).has_value(); }

std::optional<ClockTime> read_audio_duration(container::Stream& stream, std::uint64_t size) {
  Window window(stream);
  const std::chrono::duration<double> seconds(audio_seconds(window, size).value_or(0));
  if (seconds.count() == 0 || seconds > std::chrono::years(1)) return std::nullopt;
  return std::chrono::round<ClockTime>(seconds);
}

}  // namespace octavo::media
