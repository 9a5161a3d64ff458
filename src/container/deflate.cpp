#include "container/deflate.hpp"

#include <array>
#include <memory>
#include <new>

#include <libdeflate.h>
#include <zlib.h>

#include "container/blocks.hpp"

namespace octavo::container {
namespace {

constexpr int deflate_level = 6;

}  // namespace

std::string deflate_whole(std::string_view bytes) {
  // Setting one up takes longer than deflating a small file.
  thread_local const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)>
      deflater(libdeflate_alloc_compressor(deflate_level), &libdeflate_free_compressor);
  if (!deflater) throw std::bad_alloc();
  std::string deflated(libdeflate_deflate_compress_bound(deflater.get(), bytes.size()), '\0');
  deflated.resize(libdeflate_deflate_compress(deflater.get(), bytes.data(), bytes.size(),
                                              deflated.data(), deflated.size()));
  return deflated;
}

void deflate_stream(Stream& stream, const std::function<void(std::string_view)>& take) {
  constexpr int memory_level = 8;
  z_stream zlib{};
  if (deflateInit2(&zlib, deflate_level, Z_DEFLATED, -MAX_WBITS, memory_level,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
  const std::unique_ptr<z_stream, decltype(&deflateEnd)> ender(&zlib, &deflateEnd);

  const auto feed = [&](std::string_view input, int flush) {
    std::array<char, 65536> output;
    zlib.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(input.data()));  // only read
    zlib.avail_in = static_cast<uInt>(input.size());
    do {
      zlib.next_out = reinterpret_cast<Bytef*>(output.data());
      zlib.avail_out = output.size();
      deflate(&zlib, flush);  // cannot fail on a stream in good order
      take({output.data(), output.size() - zlib.avail_out});
    } while (zlib.avail_out == 0);
  };
  for_each_block(stream, [&](std::string_view block) { feed(block, Z_NO_FLUSH); });
  feed({}, Z_FINISH);
}

}  // namespace octavo::container
