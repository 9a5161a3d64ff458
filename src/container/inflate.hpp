#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "container/stream.hpp"

// Raw Deflate (RFC 1951): libdeflate for whole buffers, as it is the faster, and zlib for streams.
namespace octavo::container {

/// No value if the data is damaged, or does not inflate to exactly `size` bytes.
std::optional<std::string> inflate_whole(std::string_view deflated, std::uint64_t size);

/// Reading throws an Error about `name` in the same cases.
std::unique_ptr<Stream> inflate_stream(std::unique_ptr<Stream> deflated, std::uint64_t size,
                                       std::string name);

struct Inflation {
  std::uint64_t size = 0;
  std::uint64_t compressed_size = 0;
  std::uint32_t crc = 0;
  bool whole = false;  ///< Whether the end mark was reached.
};

/// Inflates up to the end mark, or damage, or until the size is past `most`. It keeps no bytes.
Inflation inflate_to_end(Stream& deflated, std::uint64_t most);

/// The CRC-32 of `bytes`, carried on from that of the bytes before them.
std::uint32_t crc_of(std::string_view bytes, std::uint32_t before = 0);

}  // namespace octavo::container
