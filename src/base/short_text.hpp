#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace octavo {

/// A name as a few numbers, so that hashing and comparing it take no loop and no call.
class ShortText {
 public:
  ShortText() = default;
  [[gnu::always_inline]] explicit ShortText(std::string_view text) : size_(text.size()) {
    const char* const first = text.data();
    if (size_ >= 8) {
      head_ = load<std::uint64_t>(first);
      tail_ = load<std::uint64_t>(first + size_ - 8);
    } else if (size_ >= 4) {
      head_ = load<std::uint32_t>(first);
      tail_ = load<std::uint32_t>(first + size_ - 4);
    } else if (size_ > 0) {
      head_ = load<std::uint8_t>(first) | load<std::uint8_t>(first + size_ / 2) << 8U;
      tail_ = load<std::uint8_t>(first + size_ - 1);
    }
  }

  /// Only up to sixteen bytes are held. Longer texts may be equal here and differ in the middle.
  [[nodiscard]] bool is_whole() const { return size_ <= 16; }

  [[nodiscard]] std::size_t hash() const {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    return static_cast<std::size_t>((((head_ + size_) * golden_ratio) ^ tail_) * golden_ratio >>
                                    40U);
  }

  friend bool operator==(const ShortText&, const ShortText&) = default;

 private:
  template <typename Number>
  static std::uint64_t load(const char* bytes) {
    Number number = 0;
    std::memcpy(&number, bytes, sizeof number);
    return number;
  }

  std::uint64_t head_ = 0;
  std::uint64_t tail_ = 0;
  std::size_t size_ = 0;
};

}  // namespace octavo
