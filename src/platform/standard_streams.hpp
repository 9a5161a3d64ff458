#pragma once

#include <cstdio>
#include <string_view>

namespace octavo::platform {

bool is_terminal(std::FILE* stream);

/// Throws Error if the bytes are lost.
void write_standard_output(std::string_view bytes);
/// Throws nothing, since it is how errors are told. A loss is left for flush_standard_streams.
void write_standard_error(std::string_view bytes);
/// Throws Error if anything that was ever written to either stream has been lost.
void flush_standard_streams();

}  // namespace octavo::platform
