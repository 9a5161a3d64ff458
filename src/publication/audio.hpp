#pragma once

#include <cstdint>
#include <optional>

#include "container/stream.hpp"
#include "publication/media_bytes.hpp"
#include "syntax/clock.hpp"

namespace octavo::media {

/// How long an MP3, MP4 or Ogg Opus file of `size` bytes plays, found in constant memory. No value
/// for another format, or a file that does not tell. The figure for MP3 includes the encoder's
/// padding, so it may be a few hundredths of a second too long.
std::optional<ClockTime> read_audio_duration(container::Stream& stream, std::uint64_t size);

/// Whether two frames of MP3 follow each other near the start, after any tags.
bool finds_mp3_audio(Window& window);

}  // namespace octavo::media
