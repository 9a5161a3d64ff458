#include "base/utf8_scan.hpp"

#include <algorithm>

#include "base/lanes.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo {
namespace {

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

constexpr std::size_t block_size = 4 * sizeof(Lanes);

bool block_fits(const char* block) {
  Lanes all = lanes_at(block - look_back);
  for (std::size_t i = 0; i < block_size; i += sizeof(Lanes)) all |= lanes_at(block + i);
  if (!any_lane(all & 0x80)) return true;
  decltype(all == 0) misfits{};
  for (const char* at = block; at != block + block_size; at += sizeof(Lanes)) {
    misfits |= Utf8Window<Lanes>{lanes_at(at - 3), lanes_at(at - 2), lanes_at(at - 1), lanes_at(at)}
                   .misfits();
  }
  return !any_lane(misfits);
}

}  // namespace

std::size_t valid_utf8_length(std::string_view bytes) {
  const auto byte_at = [&](std::size_t at) {
    return static_cast<unsigned char>(at < bytes.size() ? bytes[at] : 0);
  };
  for (std::size_t at = 0; at <= bytes.size(); ++at) {
    if (at == look_back) {
      while (bytes.size() - at >= block_size && block_fits(&bytes[at])) at += block_size;
    }
    if ((byte_at(at - 1) | byte_at(at)) < 0x80) continue;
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
