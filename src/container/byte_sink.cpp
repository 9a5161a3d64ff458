#include "container/byte_sink.hpp"

#include <cstddef>
#include <utility>

#include "container/blocks.hpp"

namespace octavo::container {

void ByteSink::append(Stream& stream) {
  for_each_block(stream, [&](std::string_view block) { append(block); });
}

void MemorySink::write_at(std::uint64_t offset, std::string_view bytes) {
  bytes_->replace(static_cast<std::size_t>(offset), bytes.size(), bytes);
}

void MemorySink::truncate(std::uint64_t size) { bytes_->resize(static_cast<std::size_t>(size)); }

SharedBytes MemorySink::read_back() const { return share_bytes(bytes_); }

std::string MemorySink::take() && { return std::move(*bytes_); }

}  // namespace octavo::container
