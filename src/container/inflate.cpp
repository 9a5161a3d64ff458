#include "container/inflate.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <new>
#include <utility>

#include <libdeflate.h>
#include <zlib.h>

#include "base/fail.hpp"

namespace octavo::container {
namespace {

class Inflater {
 public:
  explicit Inflater(Stream& deflated) : deflated_(deflated) {
    if (inflateInit2(&zlib_, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
  }

  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&zlib_); }

  [[nodiscard]] bool ended() const { return ended_; }
  [[nodiscard]] std::uint64_t consumed() const { return fetched_ - zlib_.avail_in; }

  /// How many bytes it put into `buffer`, which may be none. No value if the data is damaged.
  std::optional<std::size_t> inflate_some(std::span<char> buffer) {
    if (zlib_.avail_in == 0) {
      zlib_.avail_in = static_cast<uInt>(deflated_.read(input_));
      zlib_.next_in = reinterpret_cast<Bytef*>(input_.data());
      fetched_ += zlib_.avail_in;
    }
    const std::size_t room = std::min<std::size_t>(buffer.size(), std::numeric_limits<uInt>::max());
    zlib_.next_out = reinterpret_cast<Bytef*>(buffer.data());
    zlib_.avail_out = static_cast<uInt>(room);
    const int status = inflate(&zlib_, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) return std::nullopt;
    ended_ = status == Z_STREAM_END;
    return room - zlib_.avail_out;
  }

 private:
  Stream& deflated_;
  z_stream zlib_{};
  bool ended_ = false;
  std::uint64_t fetched_ = 0;
  std::array<char, 32768> input_;
};

class InflatingStream final : public Stream {
 public:
  InflatingStream(std::unique_ptr<Stream> deflated, std::uint64_t size, std::string name)
      : deflated_(std::move(deflated)),
        inflater_(*deflated_),
        left_(size),
        name_(std::move(name)) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t wanted = std::min<std::uint64_t>(buffer.size(), left_);
    std::size_t filled = 0;
    while (filled < wanted) {
      if (inflater_.ended()) fail_as_damaged();
      filled += inflate_some(buffer.subspan(filled, wanted - filled));
    }
    left_ -= filled;
    if (left_ == 0) expect_end();
    return filled;
  }

 private:
  std::size_t inflate_some(std::span<char> buffer) {
    const std::optional<std::size_t> count = inflater_.inflate_some(buffer);
    if (!count) fail_as_damaged();
    return *count;
  }

  void expect_end() {
    std::array<char, 1> surplus{};
    while (!inflater_.ended()) {
      if (inflate_some(surplus) > 0) fail_as_damaged();
    }
  }

  [[noreturn]] void fail_as_damaged() const {
    fail(ErrorCode::damaged, "{} is damaged: it does not inflate to its stated size", name_);
  }

  std::unique_ptr<Stream> deflated_;
  Inflater inflater_;
  std::uint64_t left_;
  std::string name_;
};

}  // namespace

std::optional<std::string> inflate_whole(std::string_view deflated, std::uint64_t size) {
  constexpr std::uint64_t best_ratio = 1032;  // of Deflate: a larger size is a lie
  if (size / best_ratio > deflated.size()) return std::nullopt;

  // One for each thread, since setting it up costs as much as inflating a small file.
  thread_local std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)>
      inflater(nullptr, &libdeflate_free_decompressor);
  if (!inflater) inflater.reset(libdeflate_alloc_decompressor());
  if (!inflater) throw std::bad_alloc();
  std::string bytes(size, '\0');
  const auto status = libdeflate_deflate_decompress(
      inflater.get(), deflated.data(), deflated.size(), bytes.data(), bytes.size(), nullptr);
  if (status != LIBDEFLATE_SUCCESS) return std::nullopt;
  return bytes;
}

std::unique_ptr<Stream> inflate_stream(std::unique_ptr<Stream> deflated, std::uint64_t size,
                                       std::string name) {
  return std::make_unique<InflatingStream>(std::move(deflated), size, std::move(name));
}

Inflation inflate_to_end(Stream& deflated, std::uint64_t most) {
  Inflater inflater(deflated);
  Inflation found;
  std::array<char, 32768> block;
  while (!inflater.ended() && found.size <= most) {
    const std::optional<std::size_t> count = inflater.inflate_some(block);
    if (!count) break;
    found.size += *count;
    found.crc = crc_of({block.data(), *count}, found.crc);
  }
  found.compressed_size = inflater.consumed();
  found.whole = inflater.ended();
  return found;
}

std::uint32_t crc_of(std::string_view bytes, std::uint32_t before) {
  return bytes.empty() ? before : libdeflate_crc32(before, bytes.data(), bytes.size());
}

}  // namespace octavo::container
