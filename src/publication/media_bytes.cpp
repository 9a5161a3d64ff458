#include "publication/media_bytes.hpp"

#include <algorithm>

#include "base/byte_order.hpp"

namespace octavo::media {

std::string_view Window::peek(std::size_t count) {
  if (buffer_.size() - used_ < count) {
    // Little at first, as most callers want only a header.
    const auto block = std::clamp<std::uint64_t>(position_, 1024, 16384);
    buffer_.erase(0, used_);
    used_ = 0;
    buffer_ += stream_.take(std::max<std::size_t>(count, block));
  }
  return std::string_view(buffer_).substr(used_, count);
}

void Window::skip(std::uint64_t count) {
  const std::size_t buffered = std::min<std::uint64_t>(count, buffer_.size() - used_);
  used_ += buffered;
  if (count > buffered) stream_.skip(count - buffered);
  position_ += count;
}

bool Window::enter_box(std::string_view type) {
  for (std::string_view header = peek(16); header.size() >= 8; header = peek(16)) {
    const bool large = big_endian(header, 0, 4) == 1;
    const std::uint64_t size = large ? big_endian(header, 8, 8) : big_endian(header, 0, 4);
    if (header.substr(4, 4) == type) {
      skip(large ? 16 : 8);
      return true;
    }
    if (size < 8) break;
    skip(size);
  }
  return false;
}

}  // namespace octavo::media
