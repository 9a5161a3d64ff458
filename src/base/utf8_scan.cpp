#include "base/utf8_scan.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo {
namespace {

/// Sixteen bytes that GCC and Clang work on at once, on any processor.
using Lanes [[gnu::vector_size(16)]] = unsigned char;

constexpr std::size_t look_back = 3;

/// A byte with the three before it, or sixteen such. The tests are nonzero where they hold.
template <typename Bytes>
struct Utf8Window {
  Bytes third_last, second_last, last, current;

  [[nodiscard]] auto awaits_continuation() const {
    return (last >= 0xC0) | (second_last >= 0xE0) | (third_last >= 0xF0);
  }

  // Unicode, table 3-7.
  [[nodiscard]] auto misfits() const {
    const auto bad_lead = ((last & 0xFE) == 0xC0) | (last > 0xF4);
    const auto overlong = ((last == 0xE0) & (current < 0xA0)) | ((last == 0xF0) & (current < 0x90));
    const auto surrogate = (last == 0xED) & (current >= 0xA0);
    const auto too_high = (last == 0xF4) & (current >= 0x90);
    const auto continues = (current & 0xC0) == 0x80;
    return (awaits_continuation() ^ continues) | bad_lead | overlong | surrogate | too_high;
  }
};

Lanes lanes_at(const char* bytes) {
  Lanes lanes;
  std::memcpy(&lanes, bytes, sizeof lanes);
  return lanes;
}

bool any_lane(auto lanes) {
  const auto [low, high] = std::bit_cast<std::array<std::uint64_t, 2>>(lanes);
  return (low | high) != 0;
}

bool lanes_fit(const char* at) {
  if (!any_lane((lanes_at(at - look_back) | lanes_at(at)) & 0x80)) return true;
  const Utf8Window<Lanes> window{lanes_at(at - 3), lanes_at(at - 2), lanes_at(at - 1),
                                 lanes_at(at)};
  return !any_lane(window.misfits());
}

}  // namespace

std::size_t valid_utf8_length(std::string_view bytes) {
  const auto byte_at = [&](std::size_t at) {
    return static_cast<unsigned char>(at < bytes.size() ? bytes[at] : 0);
  };
  for (std::size_t at = 0; at <= bytes.size(); ++at) {
    if (at == look_back) {
      while (bytes.size() - at >= sizeof(Lanes) && lanes_fit(&bytes[at])) at += sizeof(Lanes);
    }
    const Utf8Window<unsigned char> window{byte_at(at - 3), byte_at(at - 2), byte_at(at - 1),
                                           byte_at(at)};
    if (window.misfits() == 0) continue;
    if (window.awaits_continuation() == 0) return at;
    while (is_continuation_byte(bytes[at - 1])) --at;
    return at - 1;
  }
  return bytes.size();
}

std::optional<std::string> nfc_if_different(std::string_view text) {
  if (std::ranges::all_of(text, is_ascii) || valid_utf8_length(text) < text.size()) {
    return std::nullopt;
  }
  std::string normal = to_nfc(text);
  if (normal == text) return std::nullopt;
  return normal;
}

}  // namespace octavo
