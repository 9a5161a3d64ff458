#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "container/stream.hpp"

// Raw Deflate (RFC 1951): libdeflate for whole buffers, as it is the faster, and zlib for streams.
namespace octavo::container {

std::string deflate_whole(std::string_view bytes);

/// Deflates the rest of `stream`, and hands the result to `take` in pieces.
void deflate_stream(Stream& stream, const std::function<void(std::string_view)>& take);

}  // namespace octavo::container
