#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>

#include "container/byte_source.hpp"

namespace octavo::container {

/// Bytes read once, from front to back, in constant memory.
class Stream {
 public:
  virtual ~Stream() = default;

  /// Fills `buffer` as far as the stream goes, and returns how far that is. Throws Error.
  virtual std::size_t read(std::span<char> buffer) = 0;
  /// Passes over up to `count` bytes.
  virtual void skip(std::uint64_t count);

  /// The next `count` bytes, or fewer at the end.
  std::string take(std::size_t count);
};

std::unique_ptr<Stream> stream_of(SharedBytes source, std::uint64_t offset, std::uint64_t count);

}  // namespace octavo::container
