#include "container/stream.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace octavo::container {
namespace {

class SliceStream final : public Stream {
 public:
  SliceStream(SharedBytes source, std::uint64_t offset, std::uint64_t count)
      : source_(std::move(source)), offset_(offset), left_(count) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = std::min<std::uint64_t>(buffer.size(), left_);
    source_->read_into(offset_, buffer.first(count));
    skip(count);
    return count;
  }

  void skip(std::uint64_t count) override {
    count = std::min(count, left_);
    offset_ += count;
    left_ -= count;
  }

 private:
  SharedBytes source_;
  std::uint64_t offset_;
  std::uint64_t left_;
};

}  // namespace

void Stream::skip(std::uint64_t count) {
  std::array<char, 32768> block;
  while (count > 0) {
    const std::size_t got =
        read(std::span(block).first(std::min<std::uint64_t>(count, block.size())));
    if (got == 0) return;
    count -= got;
  }
}

std::string Stream::take(std::size_t count) {
  std::string bytes(count, '\0');
  bytes.resize(read(bytes));
  return bytes;
}

std::unique_ptr<Stream> stream_of(SharedBytes source, std::uint64_t offset, std::uint64_t count) {
  return std::make_unique<SliceStream>(std::move(source), offset, count);
}

}  // namespace octavo::container
