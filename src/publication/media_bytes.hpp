#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "container/stream.hpp"

// What the readers of image and audio formats share.
namespace octavo::media {

/// The bytes from `offset` on; nothing if that is past the end.
constexpr std::string_view from(std::string_view bytes, std::size_t offset) {
  return offset < bytes.size() ? bytes.substr(offset) : std::string_view();
}

/// A stream that can be looked into before it is consumed.
class Window {
 public:
  explicit Window(container::Stream& stream) : stream_(stream) {}

  /// The next `count` bytes, or fewer at the end. They last until the next call.
  std::string_view peek(std::size_t count);
  void skip(std::uint64_t count);
  [[nodiscard]] std::uint64_t position() const { return position_; }

  /// Moves to the contents of the next box of this type among siblings (ISO/IEC 14496-12 §4.2).
  bool enter_box(std::string_view type);

 private:
  container::Stream& stream_;
  std::string buffer_;
  std::size_t used_ = 0;
  std::uint64_t position_ = 0;
};

}  // namespace octavo::media
